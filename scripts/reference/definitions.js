export { condition } from '../../packages/core/src/config/condition.ts';
export { fieldRule } from '../../packages/core/src/config/fragments.ts';
export { configSchema } from '../../packages/core/src/config/schema.ts';
export { sectionRule as section } from '../../packages/core/src/config/sections.ts';
export { presetNames } from '../../packages/presets/src/index.ts';
