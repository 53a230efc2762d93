import type { Command } from 'commander';
import { counted } from '../../core/base/words.ts';
import { ANALYSIS_BUDGET } from '../../core/kinds/mission/analysis/analyse.ts';
import { reportOn } from '../../core/kinds/mission/analysis/report.ts';
import { indexById, requireEnds, taskNamesWithIds } from '../../core/kinds/mission/mission.ts';
import { wholeNumber, withExamples, withJson } from '../options.ts';
import { EXIT, report } from '../output.ts';
import { readFileOf } from '../reading.ts';
import { addGrammarCommands } from './grammar.ts';
import { addEvolveCommand } from './mission-evolve.ts';

function check(files: string[], options: { json?: boolean; budget: number }): void {
  for (const file of files) {
    const mission = readFileOf('mission', file);
    requireEnds(mission, file);
    const names = taskNamesWithIds(mission);
    const verdict = reportOn(mission, options.budget, names);
    if (!verdict.sound) process.exitCode = EXIT.negative;
    report(options, { file, tasks: mission.nodes.length, ...verdict }, () => {
      const { headline, faults, witness } = verdict;
      const index = indexById(mission);
      const order = witness?.order.map((id) => names[index.get(id) ?? 0]).join(' → ');
      return [
        `${file} (${counted(mission.nodes.length, 'task')}): ${headline}`,
        ...faults.map(({ message }) => `  ${message}`),
        ...(witness
          ? [`  ${witness.outcome === 'wins' ? 'A winning order' : 'Stranded after'}: ${order}`]
          : []),
      ].join('\n');
    });
  }
}

export function addMissionCommands(program: Command): void {
  addGrammarCommands(program);
  const mission = program.command('mission').description('prove missions sound, or evolve new ones');
  const checking = mission
    .command('check')
    .description('say whether missions can be completed, strand the player, or have tasks out of reach')
    .argument('<file...>')
    .option(
      '--budget <n>',
      'tries of a task before the answer is "not proven"',
      wholeNumber(1, 10 * ANALYSIS_BUDGET),
      ANALYSIS_BUDGET,
    );
  withExamples(withJson(checking), 'mission check quest.json', 'mission check zelda/*.dot --json').action(
    check,
  );
  addEvolveCommand(mission);
}
