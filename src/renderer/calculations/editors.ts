import { lookup } from '@core/calculations/lookup';
import { builtInIdOf } from '@core/functions/source';
import { registerSettingsEditor } from '../state/step-editors';
import { LookupEditor } from './LookupEditor';

registerSettingsEditor(builtInIdOf(lookup.source)!, LookupEditor);
