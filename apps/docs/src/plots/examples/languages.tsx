import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 10.5, 21.6]);

const STRINGS = {
  'de-DE': { frequency: 'Ortsfrequenz', 'cy/mm': 'Lp/mm', field: 'Bildhöhe', reset: 'Zurücksetzen' },
  'fr-FR': { mtf: 'FTM', frequency: 'Fréquence spatiale', field: 'Champ', tangential: 'tangentiel' },
  'ar-EG': { frequency: 'التردد المكاني', field: 'المجال', tangential: 'مماسي', sagittal: 'سهمي', mm: 'مم' },
};

export function Languages({ locale, yformat }: { locale: keyof typeof STRINGS; yformat: string }): ReactElement {
  return <MtfPlot data={curves} locale={locale} strings={STRINGS[locale]} yformat={yformat} height={380} />;
}
