export { oncePerPost, type Once, type OnceOptions } from './once.js';
export { parseForm } from './parse-form.js';
export { renderDetails, type DetailsOptions } from './render/details.js';
export { renderField, renderForm, type FormOptions } from './render/form.js';
export { escapeHtml } from './render/html.js';
export type { EditorField, RenderOptions } from './render/page.js';
export { renderRules } from './render/rules.js';
export type { FormTexts } from './texts.js';
export { validateForm, type FormResult } from './validate-form.js';
