// The fields that LDtk 1.5 requires in every project, and that an export has no reason to vary.

export const TILESET_UID = 1;
const BACKGROUND = '#40465b';

export const PROJECT = {
  __header__: { fileType: 'LDtk Project JSON', app: 'LDtk', appVersion: '1.5.3' },
  jsonVersion: '1.5.3',
  appBuildId: 0,
  identifierStyle: 'Free',
  toc: [],
  worldLayout: 'Free',
  defaultPivotX: 0,
  defaultPivotY: 0,
  bgColor: BACKGROUND,
  defaultLevelBgColor: BACKGROUND,
  minifyJson: false,
  externalLevels: false,
  exportTiled: false,
  simplifiedExport: false,
  imageExportMode: 'None',
  exportLevelBg: true,
  backupOnSave: false,
  backupLimit: 10,
  levelNamePattern: 'Level_%idx',
  customCommands: [],
  flags: [],
  worlds: [],
};

export const LAYER_DEFINITION = {
  guideGridWid: 0,
  guideGridHei: 0,
  displayOpacity: 1,
  inactiveOpacity: 1,
  hideInList: false,
  hideFieldsWhenInactive: true,
  canSelectWhenInactive: true,
  renderInWorldView: true,
  pxOffsetX: 0,
  pxOffsetY: 0,
  parallaxFactorX: 0,
  parallaxFactorY: 0,
  parallaxScaling: true,
  requiredTags: [],
  excludedTags: [],
  uiFilterTags: [],
  useAsyncRender: false,
  intGridValuesGroups: [],
  autoRuleGroups: [],
  autoSourceLayerDefUid: null,
  tilesetDefUid: null,
  tilePivotX: 0,
  tilePivotY: 0,
};

export const ENTITY_DEFINITION = {
  tags: [],
  exportToToc: false,
  allowOutOfBounds: false,
  keepAspectRatio: false,
  tileOpacity: 1,
  fillOpacity: 0.08,
  showName: false,
  tileRenderMode: 'FitInside',
  nineSliceBorders: [],
  maxCount: 0,
  limitScope: 'PerLevel',
  limitBehavior: 'MoveLastOne',
  pivotX: 0,
  pivotY: 0,
};

export const FIELD_DEFINITION = {
  isArray: false,
  canBeNull: true,
  editorDisplayMode: 'Hidden',
  editorDisplayScale: 1,
  editorDisplayPos: 'Above',
  editorLinkStyle: 'StraightArrow',
  editorAlwaysShow: false,
  editorShowInWorld: true,
  editorCutLongValues: true,
  useForSmartColor: false,
  exportToToc: false,
  searchable: false,
  symmetricalRef: false,
  autoChainRef: true,
  allowOutOfLevelRef: true,
  allowedRefs: 'OnlySame',
  allowedRefTags: [],
};

export const TILESET = {
  spacing: 0,
  padding: 0,
  tags: [],
  enumTags: [],
  customData: [],
  savedSelections: [],
};

export const LEVEL = {
  __bgColor: BACKGROUND,
  __smartColor: '#adb0ba',
  __neighbours: [],
  useAutoIdentifier: false,
  worldX: 0,
  worldY: 0,
  bgPivotX: 0.5,
  bgPivotY: 0.5,
  externalRelPath: null,
};

export const LAYER = {
  __opacity: 1,
  __pxTotalOffsetX: 0,
  __pxTotalOffsetY: 0,
  __tilesetDefUid: null,
  __tilesetRelPath: null,
  pxOffsetX: 0,
  pxOffsetY: 0,
  visible: true,
  seed: 0,
  optionalRules: [],
  intGridCsv: [],
  autoLayerTiles: [],
  gridTiles: [],
  entityInstances: [],
};

export const ENUM_DEFINITION = {
  iconTilesetUid: null,
  externalRelPath: null,
  externalFileChecksum: null,
  tags: [],
};
