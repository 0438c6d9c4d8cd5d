import { control } from '../control.js';

const TOURNAMENT = { tournament: 'integer' } as const;
const KIND = { ...TOURNAMENT, kind: 'text' } as const;
const STEP = { ...KIND, moment: 'text' } as const;

/** Opens a private panel. `panelControl` draws one in place of the message that it is on. */
export const manageControl = control('manage', TOURNAMENT);
export const panelControl = control('manage-here', TOURNAMENT);

/** A button that takes a step, or the form that gives the step its details. */
export const takeStepControl = control('step', STEP);
export const showStepControl = control('step-show', KIND);
export const stepFormControl = control('step-form', { ...STEP, figure: 'integer' });
/** A button that turns to a page of a list, or the form that searches it. */
export const stepListControl = control('step-list', { ...KIND, page: 'integer', typed: 'text' });
export const stepSearchControl = control('step-search', KIND);
export const stepPickControl = control('step-pick', KIND);
