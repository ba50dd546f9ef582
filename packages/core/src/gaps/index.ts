export { findGaps, type Gap, type GapKind, type GapOptions } from './find-gaps.js';
