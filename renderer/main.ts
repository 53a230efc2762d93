import './no-eval.ts';
import '@fontsource-variable/inter/index.css';
import './styles/theme.css';
import './styles/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import iconUrl from '../assets/icon.svg';
import { messageOf } from '../core/base/errors.ts';
import { speakPlainly } from '../core/base/validate.ts';
import AppFrame from './frame/AppFrame.vue';
import { connect } from './host/connection.ts';
import { loadPreferences } from './host/preferences.ts';
import { useNotices } from './stores/notices.ts';
import { guardAgainstSecondClicks } from './widgets/dialogs/second-click.ts';

async function start(): Promise<void> {
  speakPlainly();
  guardAgainstSecondClicks();
  document.querySelector('link[rel=icon]')?.setAttribute('href', iconUrl);
  // Canvases draw text once, so the font must be there first.
  await Promise.all([connect().then(loadPreferences), document.fonts.load('13px "Inter Variable"')]);
  const app = createApp(AppFrame).use(createPinia());
  app.config.errorHandler = (error) => {
    console.error(error);
    useNotices().fail(error);
  };
  window.addEventListener('unhandledrejection', ({ reason }) => useNotices().fail(reason));
  app.mount('#app');
}

start().catch(
  (error: unknown) => (document.body.textContent = `Levelwright cannot start: ${messageOf(error)}`),
);
