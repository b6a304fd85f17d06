/** What to tell a user whose Windows lets only approved code run. */

const SMART_APP_CONTROL = 'Smart App Control or an App Control policy';
const APPLOCKER = 'AppLocker or a software restriction policy';

/** By the number of the Windows error. */
export const POLICY_BLOCKS = new Map([
  [
    4551,
    {
      blocker: SMART_APP_CONTROL,
      remedy: 'Have it signed with a trusted certificate, or on a company PC ask your administrator to allow it.',
    },
  ],
  [1260, { blocker: APPLOCKER, remedy: 'Ask your administrator to allow it, or for a folder where DLLs may run.' }],
]);

/** For Beryl's own files. Node does not pass on the error's number, so the policy cannot be told. */
export function ownFilesBlocked(folder: string): string {
  return (
    `${SMART_APP_CONTROL} (error 4551), or ${APPLOCKER} (error 1260), may have blocked it. ` +
    `Use a signed build of Beryl, or ask your administrator to allow the programs and .node files in ${folder}.`
  );
}
