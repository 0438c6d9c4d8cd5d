import { control } from '../control.js';

const TOURNAMENT = { tournament: 'integer' } as const;
const MATCH = { ...TOURNAMENT, match: 'integer' } as const;
const REPORT = { ...MATCH, report: 'integer' } as const;
const INVITATION = { ...TOURNAMENT, invitation: 'integer' } as const;
const PAGE = { ...TOURNAMENT, page: 'integer' } as const;

export const joinControl = control('join', TOURNAMENT);
export const leaveControl = control('leave', TOURNAMENT);
export const checkinControl = control('checkin', TOURNAMENT);
export const acceptInvitationControl = control('team-accept', INVITATION);
export const declineInvitationControl = control('team-decline', INVITATION);

export const myMatchControl = control('my-match', TOURNAMENT);
/** `match` is 0 for whichever is the clicker's own. */
export const reportControl = control('report', MATCH);
export const scoreFormControl = control('report-score', MATCH);
export const confirmReportControl = control('report-confirm', REPORT);
export const disputeReportControl = control('report-dispute', REPORT);
/** The same two on a private message, whose answer the reporter must still get to see. */
export const confirmElsewhereControl = control('report-confirm-open', REPORT);
export const disputeElsewhereControl = control('report-dispute-open', REPORT);
export const hereControl = control('here', TOURNAMENT);
export const undoNoShowControl = control('undo-no-show', MATCH);
/** `at` is the proposed time in seconds, so that an old button accepts no other. */
export const acceptTimeControl = control('accept-time', { ...MATCH, at: 'integer' });
export const callStaffControl = control('call-staff', MATCH);
export const joinThreadControl = control('join-thread', MATCH);

export const acceptReportControl = control('accept-report', REPORT);
export const settleControl = control('settle', MATCH);
export const nextRoundControl = control('next-round', { ...TOURNAMENT, afterMatch: 'integer' });
export const finishControl = control('finish', { ...TOURNAMENT, afterMatch: 'integer' });

// The `show` controls open a private copy. The `page` controls turn the message that they are on; 0 leaves a filter out.
export const showEntrantsControl = control('show-entrants', TOURNAMENT);
export const showStandingsControl = control('show-standings', TOURNAMENT);
export const showPairingsControl = control('show-pairings', TOURNAMENT);
export const showPlaceControl = control('show-place', { ...TOURNAMENT, stage: 'integer' });
export const entrantsPageControl = control('entrants-page', PAGE);
export const standingsPageControl = control('standings-page', { ...PAGE, stage: 'integer' });
export const pairingsPageControl = control('pairings-page', { ...PAGE, stage: 'integer', round: 'integer' });
export const openMatchesPageControl = control('open-page', { ...PAGE, disputed: 'integer' });
export const logPageControl = control('log-page', PAGE);
export const tournamentsPageControl = control('tournaments-page', { page: 'integer' });
