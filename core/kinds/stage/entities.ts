import { codeOf, contains, indexOf, type Point } from '../../base/grid/grid.ts';
import { derivedId } from '../../base/ids.ts';
import type { EntityType } from '../../model/entity.ts';
import { ABILITIES, ABILITY_NAMES } from '../../model/movement-profile.ts';
import type { MapObject, Properties } from '../../model/tile-map.ts';
import { middleOf } from '../../play/map-simulation.ts';
import type { PlayEntity } from '../../play/simulation.ts';
import type { Element, ElementType } from './element.ts';
import { typeOf, type BuiltStage, type Game } from './game.ts';
import { gameOf } from './games.ts';
import type { Stage } from './stage.ts';

const PLAIN = { size: { width: 1, height: 1 }, icon: 'dot', colour: '#8d93a3', fields: [] };

/** An element that was stored without an id goes by its place, and gets that id for good when it is first edited. */
export function elementIdOf({ id, type, x, y, height }: Element): string {
  return id ?? derivedId('element', type, x, Number(y ?? height ?? 0));
}

/** The elements, with an id for each that has none. No two are alike. */
export function withIds(elements: readonly Element[], salt?: number): Element[] {
  const taken = new Set(elements.map(({ id }) => id));
  return elements.map((element) => {
    if (element.id !== undefined) return element;
    let id =
      salt === undefined || element.pinned ? elementIdOf(element) : derivedId(elementIdOf(element), salt);
    while (taken.has(id)) id = derivedId(id);
    taken.add(id);
    return { ...element, id };
  });
}

/** The designer's type, or the plain one that goes with a built-in element. */
export function entityTypeOfElement(
  game: Game,
  { id, name, role = 'scenery', own }: ElementType,
): EntityType {
  const look = game.tiles.find((tile) => tile.name === name);
  const drawn = look?.icon ? { icon: look.icon, colour: look.colour } : {};
  return own?.entityType ?? { ...PLAIN, ...drawn, id: own?.id ?? `stage-${id}`, name, role };
}

/** The start, the goal and every element, as the exports write them. */
export function objectsOf(stage: Stage): MapObject[] {
  const game = gameOf(stage);
  const { tiles, boxes, start, goal } = game.build(stage);
  const nameAt = (point: Point): string | undefined =>
    game.tiles.find(
      ({ symbol }) => contains(tiles, point) && codeOf(symbol) === tiles.cells[indexOf(tiles, point)],
    )?.name;
  const elements = withIds(withoutDeadLinks(stage).elements).flatMap((element, k): MapObject[] => {
    const plain = typeOf(game, element.type);
    // Other editors tell pickups apart by their type.
    const ability = ABILITIES.find((one) => one === element.ability);
    const type = ability ? { ...plain, id: `pickup-${ability}`, name: ABILITY_NAMES[ability] } : plain;
    const choices = type.parameters.filter((parameter) => 'choices' in parameter);
    const properties = Object.fromEntries(choices.map(({ key }) => [key, element[key]])) as Properties;
    const entityType = entityTypeOfElement(game, type);
    const { id, fields } = element;
    const whole = { type: type.name, ...boxes[k], properties, id, entityType, ...(fields && { fields }) };
    const parts = type.parts?.(element, boxes[k]).filter((point) => nameAt(point) === type.name);
    return (
      parts?.map((point, n) => ({
        ...whole,
        ...point,
        width: 1,
        height: 1,
        id: n > 0 ? derivedId(`${id}`, n) : id,
      })) ?? [whole]
    );
  });
  const end = (role: 'start' | 'goal', name: string): Pick<MapObject, 'type' | 'id' | 'entityType'> => ({
    type: name,
    id: derivedId('stage', role),
    entityType: entityTypeOfElement(game, { id: role, name, role } as ElementType),
  });
  return [{ ...end('start', 'Start'), ...start }, { ...end('goal', 'Goal'), ...goal }, ...elements];
}

/** The elements that are the designer's own entities, each at its feet. A door or a hazard is on all of its tiles. */
export function ownEntitiesOf(stage: Stage, { boxes }: BuiltStage): PlayEntity[] {
  const game = gameOf(stage);
  return stage.elements.flatMap(({ type, fields }, k) => {
    const own = typeOf(game, type).own?.entityType;
    if (!own) return [];
    const { id, role, name, icon, colour, sprite, combat } = own;
    const { x, y, width, height } = boxes[k];
    const count = role === 'door' || role === 'hazard' ? width * height : 1;
    return Array.from({ length: count }, (_, n) => ({
      role,
      type: id,
      name,
      look: { icon, colour, sprite },
      place: middleOf({ x: x + (n % width), y: y + height - 1 - Math.floor(n / width) }),
      fields,
      ...(combat && { combat }),
    }));
  });
}

/** Fields that link to an element which is gone are emptied. */
export function withoutDeadLinks(stage: Stage): Stage {
  if (stage.elements.every(({ fields }) => !fields)) return stage;
  const game = gameOf(stage);
  const ids = new Set(stage.elements.map(elementIdOf));
  const elements = stage.elements.map((element) => {
    const dead = (typeOf(game, element.type).own?.entityType?.fields ?? []).filter(({ id, type }) => {
      const value = element.fields?.[id];
      return type === 'link' && typeof value === 'string' && !ids.has(value);
    });
    const emptied = Object.fromEntries(dead.map(({ id }) => [id, null]));
    return dead.length > 0 ? { ...element, fields: { ...element.fields, ...emptied } } : element;
  });
  return { ...stage, elements };
}
