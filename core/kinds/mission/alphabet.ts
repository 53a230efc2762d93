import { MAX_SYMBOLS } from './mission.ts';
import { MAX_FORMER_NAMES, type MissionSymbol } from './symbols.ts';

/** A symbol that is in use remembers its old name, under which kits list its volumes. */
export function renamedSymbol(symbol: MissionSymbol, name: string, isInUse: boolean): MissionSymbol {
  const { formerNames = [], ...rest } = symbol;
  const names = [...new Set([...formerNames, ...(isInUse ? [symbol.name] : [])])].filter(
    (one) => one !== name,
  );
  return { ...rest, name, ...(names.length > 0 && { formerNames: names.slice(0, MAX_FORMER_NAMES) }) };
}

/** An alphabet with those symbols of another that it lacks, as far as there is room. Its own are never changed. */
export function withSymbolsAdded(
  own: readonly MissionSymbol[],
  others: readonly MissionSymbol[],
): MissionSymbol[] {
  const names = new Set(own.map(({ name }) => name));
  return [...own, ...others.filter(({ name }) => !names.has(name))].slice(0, MAX_SYMBOLS);
}
