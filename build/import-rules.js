const TESTS = '\\.test\\.ts$|/testing/';

/** Each folder may use only those before it. */
const CORE_LAYERS = ['base', 'model', 'play', 'scoring', 'kinds', 'documents', 'formats', 'catalogue'];
const KINDS = ['genre', 'stage', 'mission', 'grammar', 'sketch', 'dungeon', 'kit', 'level', 'pack'];
const WINDOW_LAYERS = ['host', 'documents', 'stores', 'widgets', 'canvas', 'editors', 'features', 'frame'];

/**
 * @param {string} parent
 * @param {string[]} folders
 * @returns {import('dependency-cruiser').IForbiddenRuleType[]}
 */
function layered(parent, folders) {
  return folders.slice(0, -1).map((folder, position) => ({
    name: `${folder}-uses-only-the-layers-before-it`,
    severity: 'error',
    from: { path: `^${parent}/${folder}/` },
    to: { path: `^${parent}/(${folders.slice(position + 1).join('|')})/` },
  }));
}

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    { name: 'no-circles-of-files', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'no-circles-of-folders',
      severity: 'error',
      scope: 'folder',
      from: {},
      to: { circular: true },
    },
    ...layered('core', CORE_LAYERS),
    ...layered('core/kinds', KINDS),
    ...layered('renderer', WINDOW_LAYERS),
    {
      name: 'core-stands-alone',
      severity: 'error',
      from: { path: '^core/' },
      to: { path: '^(electron|renderer|cli|build)/' },
    },
    {
      name: 'no-node-in-core-or-renderer',
      severity: 'error',
      from: { path: '^(core|renderer)/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-interface-in-core',
      severity: 'error',
      from: { path: '^core/' },
      to: { path: 'node_modules/(vue|pinia|konva|three)/' },
    },
    {
      name: 'services-know-no-host',
      severity: 'error',
      from: { path: '^electron/(services/|[\\w-]*api\\.ts)' },
      to: { path: '^(electron/(shell|main|preload)|cli|renderer)' },
    },
    {
      name: 'hosts-stay-apart',
      severity: 'error',
      from: { path: '^(cli|electron)/' },
      to: { path: '^renderer/' },
    },
    {
      name: 'cli-needs-no-shell',
      severity: 'error',
      from: { path: '^cli/' },
      to: { path: '^electron/(shell|main|preload)' },
    },
    {
      name: 'only-the-shell-imports-electron',
      severity: 'error',
      from: { pathNot: '^electron/(shell/|main\\.ts|preload\\.ts)' },
      to: { path: '(^|node_modules/)electron($|/(index|electron)\\.)' },
    },
    {
      name: 'renderer-reaches-no-host',
      severity: 'error',
      from: { path: '^renderer/' },
      to: { path: '^(electron|cli)/', pathNot: '^electron/[\\w-]*api\\.ts$' },
    },
    {
      name: 'renderer-takes-only-types',
      severity: 'error',
      from: { path: '^renderer/' },
      to: { path: '^electron/', dependencyTypesNot: ['type-only'] },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: TESTS },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
