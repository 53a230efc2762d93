import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../tests/support/cli.ts';
import { projectIn } from './arguments.ts';
import { menuTemplate } from './menu-template.ts';
import { fileFor, isOurs, respond } from './origin.ts';

const root = join(import.meta.dirname, 'pages');

test('our scheme reaches only the files of the window', () => {
  expect(fileFor(root, 'levelwright://app/assets/a%20b.js?x=1')).toBe(join(root, 'assets/a b.js'));
  for (const url of [
    'levelwright://app/..%2f..%2fmain.ts',
    'levelwright://app/%zz',
    'levelwright://other/index.html',
    'file:///index.html',
  ])
    expect(fileFor(root, url)).toBeNull();
  expect(isOurs('levelwright://app.example.test/')).toBe(false);
});

test('files are served with their type and the content policy', async () => {
  const folder = scratchFolder();
  folder.file('main.js', 'export {};');
  const [found, missing] = await Promise.all(
    ['main.js', 'gone.js'].map((name) => respond(dirname(folder.file(name)), `levelwright://app/${name}`)),
  );
  folder.remove();
  expect([await found.text(), found.headers.get('Content-Type'), missing.status]).toEqual([
    'export {};',
    'text/javascript',
    404,
  ]);
  expect(found.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
});

test('menus come from the commands, and Edit acts on text while the user types', () => {
  const items = [
    { id: 'edit.undo', menu: 'Edit', title: 'Undo: R&D', enabled: true },
    { id: 'tool.brush', menu: 'Tools', title: 'Brush', enabled: false },
  ];
  const ran = [];
  const menus = (state) => menuTemplate({ items, typing: false, mac: false, ...state }, (id) => ran.push(id));
  const names = (template) => template.map(({ label, role }) => label ?? role);
  expect(names(menus())).toEqual(['File', 'Edit', 'View', 'Tools', 'help']);
  expect(names(menus({ mac: true, typing: true }))).toEqual([
    'appMenu',
    'File',
    'editMenu',
    'View',
    'Tools',
    'windowMenu',
    'help',
  ]);
  const [undo] = menus()[1].submenu;
  undo.click();
  expect([undo.label, ran]).toEqual(['Undo: R&&D', ['edit.undo']]);

  const clipboard = ['copy', 'paste'].map((id) => ({
    id: `edit.${id}`,
    menu: 'Edit',
    title: `Our ${id}`,
    enabled: id === 'copy',
  }));
  expect(names(menus()[1].submenu)).toEqual(['Undo: R&&D', 'copy', 'paste']);
  expect(names(menus({ items: clipboard })[1].submenu)).toEqual(['Our copy', 'paste']);
});

test("shortcuts have Electron's names, and only those meant for it work in a text field", () => {
  const items = [{ keys: 'Mod+ArrowLeft' }, { keys: 'Mod++' }, { keys: 'Mod+Enter', whileTyping: true }].map(
    (item) => ({
      ...item,
      id: item.keys,
      menu: 'Tools',
      title: 'A tool',
      enabled: true,
    }),
  );
  const accelerators = (typing: boolean) =>
    menuTemplate({ items, typing, mac: true }, () => undefined)
      .find(({ label }) => label === 'Tools')
      .submenu.map(({ accelerator }) => accelerator);
  expect(accelerators(false)).toEqual(['CmdOrCtrl+Left', 'CmdOrCtrl+Plus', 'CmdOrCtrl+Enter']);
  expect(accelerators(true)).toEqual([undefined, undefined, 'CmdOrCtrl+Enter']);
});

test('a double-clicked project is found among the arguments', () => {
  const project = join(root, 'My pack.levelwright');
  expect(projectIn(['app', 'My pack.levelwright', '--log-file=x.levelwright'], root)).toBe(project);
  expect(projectIn(['app', pathToFileURL(project).href], '/')).toBe(project);
  expect(projectIn(['app', '--sandbox'], root)).toBeUndefined();
});
