// A double click acts once, anywhere in the window. A button that is meant to be clicked in quick succession, such as
// Undo, has `data-repeats` on itself or around it.
const DOUBLE_CLICK_MS = 500;
const NEAR = 4;

let lastPress: PointerEvent | null = null;
let pressedButton: Element | null = null;
let dialogChanged = false;
let swallowing = false;

function buttonAt({ target }: Event): Element | null {
  return target instanceof Element ? target.closest('button, [role=menuitem], [role=option]') : null;
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Where the first click took its button away, the second would land on whatever is there now, such as a canvas. */
function onPress(event: PointerEvent): void {
  const isSecond =
    lastPress !== null &&
    event.timeStamp - lastPress.timeStamp < DOUBLE_CLICK_MS &&
    Math.hypot(event.clientX - lastPress.clientX, event.clientY - lastPress.clientY) <= NEAR;
  const isButtonGone = pressedButton?.isConnected === false && buttonAt(event) === null;
  swallowing = isSecond && (dialogChanged || isButtonGone);
  lastPress = swallowing ? null : event;
  pressedButton = buttonAt(event);
  dialogChanged = false;
  if (swallowing) stop(event);
}

function onRelease(event: MouseEvent): void {
  const isRepeat =
    event.type === 'click' && event.detail > 1 && buttonAt(event)?.closest('[data-repeats]') === null;
  if (event.isTrusted && (swallowing || isRepeat)) stop(event);
}

function onKey(event: KeyboardEvent): void {
  lastPress = null;
  swallowing = false;
  // Enter, held down, clicks again and again.
  if (event.repeat && event.key === 'Enter' && buttonAt(event)?.closest('[data-repeats]') === null)
    stop(event);
}

export function guardAgainstSecondClicks(): void {
  window.addEventListener('pointerdown', onPress, { capture: true });
  window.addEventListener('keydown', onKey, { capture: true });
  for (const type of ['pointerup', 'click', 'dblclick'] as const)
    window.addEventListener(type, onRelease, { capture: true });
}

/** Call as a dialog opens or closes, which changes what lies under the pointer. */
export function ignoreSecondClick(): void {
  dialogChanged = true;
}
