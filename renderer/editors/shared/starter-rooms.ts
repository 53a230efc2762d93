import type { Kit } from '../../../core/kinds/kit/kit.ts';
import { useAssets } from '../../stores/assets.ts';

/** The starter tile rooms and what they are called, once the open project has their files. */
export async function storedStarterRooms(): Promise<{ name: string; kit: Kit }> {
  const { starterRooms, STARTER_ROOMS_NAME } = await import('../../../core/catalogue/starter-game/rooms.ts');
  const { kit, assets } = starterRooms();
  for (const bytes of assets.values()) await useAssets().put(bytes);
  return { name: STARTER_ROOMS_NAME, kit };
}
