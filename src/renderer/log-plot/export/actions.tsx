import { UserError } from '@core/errors';
import { fileName } from '../../platform/paths';
import { pickSavePath } from '../../report/save-path';
import { openDialog } from '../../ui/dialogs';
import { showNote } from '../../ui/toasts';
import { imageSvg, requireImageSize, saveImage } from './image';
import { PdfDialog } from './PdfDialog';
import { plotHeading, type Shown } from './report';

function pickPath({ model }: Shown, extension: string): Promise<string | undefined> {
  const { title, subtitle } = plotHeading(model);
  return pickSavePath('the plot', `${title} ${subtitle}`, extension);
}

export async function exportImage(shown: Shown, format: 'png' | 'svg'): Promise<void> {
  requireImageSize(shown);
  const path = await pickPath(shown, format);
  if (path === undefined) return;
  await saveImage(await imageSvg(shown), format, path);
}

export async function exportPdf(shown: Shown): Promise<void> {
  if (shown.model.axis !== 'depth')
    throw new UserError('A PDF is drawn at a depth scale. Export a plot against time as PNG or SVG.');
  const path = await openDialog<string>((close) => (
    <PdfDialog shown={shown} pickPath={() => pickPath(shown, 'pdf')} close={close} />
  ));
  if (path !== undefined) showNote(`Saved ${fileName(path)}.`);
}
