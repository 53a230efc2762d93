import { shallowRef, type Component, type ShallowRef } from 'vue';
import { ESCAPE_PRIORITY, useCommands } from '../commands/commands.ts';
import { useRunningJobs } from '../host/running-jobs.ts';
import { useFiling } from '../stores/filing.ts';
import { useNotices } from '../stores/notices.ts';
import { useTheme } from '../stores/theme.ts';
import { useWorkspace } from '../stores/workspace.ts';
import CommandPalette from './CommandPalette.vue';
import { focusArea } from './focus-areas.ts';
import NewDocumentDialog from './NewDocumentDialog.vue';
import ProjectsDialog from './ProjectsDialog.vue';
import ShortcutsDialog from './ShortcutsDialog.vue';

/** The commands that every editor shares. Returns the dialog that one of them has opened. */
export function useFrameCommands(): ShallowRef<Component | null> {
  const dialog = shallowRef<Component | null>(null);
  const workspace = useWorkspace();
  const theme = useTheme();
  const jobs = useRunningJobs();
  const notices = useNotices();
  const filing = useFiling();
  const opening = (component: Component) => (): void => void (dialog.value = component);
  const save = async (): Promise<void> => {
    await workspace.flush();
    if (workspace.unsaved.length === 0)
      notices.say('Everything is saved. Each edit is saved as you make it.');
  };

  useCommands(() => {
    const session = workspace.current;
    const { undoDeletion } = filing;
    const undoLabel = undoDeletion ? 'Delete' : session?.history.undoLabel;
    const redoLabel = session?.history.redoLabel;
    const titled = (verb: string, label?: string): string => (label ? `${verb}: ${label}` : verb);
    return [
      // Browsers keep Ctrl+N for themselves.
      {
        id: 'document.new',
        title: 'New document…',
        menu: 'File',
        keys: ['Alt+N', 'Mod+N'],
        enabled: workspace.project !== null,
        run: opening(NewDocumentDialog),
      },
      {
        id: 'project.open',
        title: 'Open or create a project…',
        menu: 'File',
        keys: ['Mod+O'],
        run: opening(ProjectsDialog),
      },
      { id: 'project.save', title: 'Save', menu: 'File', keys: ['Mod+S'], whileTyping: true, run: save },
      {
        id: 'edit.undo',
        title: titled('Undo', undoLabel),
        menu: 'Edit',
        keys: ['Mod+Z'],
        enabled: undoLabel !== undefined,
        run: () => (undoDeletion ? undoDeletion() : session?.undo()),
      },
      {
        id: 'edit.redo',
        title: titled('Redo', redoLabel),
        menu: 'Edit',
        keys: ['Mod+Shift+Z', 'Mod+Y'],
        enabled: redoLabel !== undefined,
        run: () => session?.redo(),
      },
      {
        id: 'generate.stop',
        title: 'Stop the background work',
        menu: 'Generate',
        keys: ['Escape'],
        priority: ESCAPE_PRIORITY.job,
        enabled: jobs.stoppers.size > 0,
        whileTyping: true,
        run: jobs.stopAll,
      },
      {
        id: 'view.nextArea',
        title: 'Go to the next panel',
        menu: 'View',
        keys: ['F6'],
        whileTyping: true,
        run: () => focusArea(1),
      },
      {
        id: 'view.previousArea',
        title: 'Go to the previous panel',
        menu: 'View',
        keys: ['Shift+F6'],
        whileTyping: true,
        run: () => focusArea(-1),
      },
      {
        id: 'view.theme',
        title: `Use the ${theme.name === 'dark' ? 'light' : 'dark'} theme`,
        menu: 'View',
        run: () => (theme.chosen = theme.name === 'dark' ? 'light' : 'dark'),
      },
      {
        id: 'view.systemTheme',
        title: "Follow the system's theme",
        menu: 'View',
        enabled: theme.chosen !== 'system',
        run: () => (theme.chosen = 'system'),
      },
      {
        id: 'help.palette',
        title: 'Find a command',
        menu: 'Help',
        keys: ['Mod+K', 'Mod+Shift+P'],
        whileTyping: true,
        run: opening(CommandPalette),
      },
      {
        id: 'help.start',
        title: 'Show the start screen',
        menu: 'Help',
        enabled: workspace.project !== null,
        run: () => workspace.open(null),
      },
      {
        id: 'help.shortcuts',
        title: 'Keyboard shortcuts',
        menu: 'Help',
        keys: ['?'],
        run: opening(ShortcutsDialog),
      },
    ];
  });
  return dialog;
}
