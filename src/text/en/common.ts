export const common = {
  more: '{count} more',
  moreLines: '…and {count} more lines',
  fileRefused: 'Discord refused the file that belongs here.',
  page: 'Page {page} of {pages}',
  firstPage: 'First',
  previousPage: 'Previous',
  nextPage: 'Next',
  lastPage: 'Last',
  confirm: 'Confirm',
  cancel: 'Cancel',
} as const;

export const question = {
  cancelled: 'Cancelled. Nothing was changed.',
  chooseOne: 'Choose one',
  restInFile: '…the attached file has the whole list.',
  stale: 'Things have changed since you last looked, so check this again.',
  notAChoice: ['That is not one of the choices.', 'Run the command again.'],
} as const;

export const fault = {
  ours: 'Something went wrong on our side.',
  tryAgain: 'Try again.',
  doneUnseen: 'It was done, but the reply could not be shown, so look before you repeat it.',
  perhapsDone: 'It may have been done, so look before you repeat it.',
  giveReference: 'If it keeps happening, give whoever runs this bot the reference {reference}.',
  tooSlow: [
    '{work}: this took longer than {seconds, plural, one {# second} other {# seconds}} and was stopped.',
    'Nothing was changed. Try again in a moment.',
  ],
  noThread: [
    'The machine that runs Arbiter could not start on this just now.',
    "Nothing was changed. Try again in a moment, and tell the bot's operator if it goes on.",
  ],
  stillWorking: 'Still working on it…',
  formTooSlow: 'The form was too slow to open. Please try that again.',
} as const;
