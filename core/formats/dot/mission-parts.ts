import type { MissionEdge, MissionNode } from '../../kinds/mission/mission.ts';

/** A mission on its way out of a graph. The first of several starts or goals counts. */
export interface MissionParts {
  readonly nodes: MissionNode[];
  readonly edges: MissionEdge[];
  readonly starts: string[];
  readonly goals: string[];
  readonly notes: string[];
}

/** Makes one two-way edge of each weak edge and its reverse, and drops exact repeats. */
export function joinEdges(edges: readonly MissionEdge[]): MissionEdge[] {
  const kept = new Map<string, MissionEdge>();
  for (const edge of edges) {
    const [forward, backward] = [
      [edge.from, edge.to],
      [edge.to, edge.from],
    ].map((ends) => JSON.stringify([edge.kind, ...ends]));
    const reverse = edge.kind === 'weak' && edge.from !== edge.to ? kept.get(backward) : undefined;
    if (reverse) reverse.twoWay = true;
    else if (edge.twoWay || !kept.has(forward)) kept.set(forward, { ...edge });
  }
  return [...kept.values()];
}
