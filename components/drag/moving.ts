/**
 * Makes changes to an element's `transform` cheap. Chromium sorts the whole page into layers again for each,
 * unless the element has a transform animation; this one never starts.
 */
export function prepareToMove(element: HTMLElement): Animation {
  const animation = element.animate(
    { transform: ["translate(0)", "translate(1px)"] },
    { delay: 1, duration: 1 },
  );
  animation.pause();
  return animation;
}
