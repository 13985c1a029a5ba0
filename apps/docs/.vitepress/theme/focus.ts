// VitePress drops the focus when its search closes, so a keyboard would have to start again from the top of the page.

import type { Router } from "vitepress";

const SEARCH_BOX = ".VPLocalSearchBox";

/** After a search, the focus goes to the chosen result, or back to where it was. */
export function keepFocusAfterSearch(router: Router): void {
  let lastFocused: HTMLElement | undefined;
  let addressAtOpening = "";
  addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLElement && !target.closest(SEARCH_BOX)) lastFocused = target;
  });

  function afterClosing(): void {
    if (location.href !== addressAtOpening) focusAnchor();
    else
      (lastFocused?.isConnected ? lastFocused : document.querySelector<HTMLElement>(".DocSearch-Button"))?.focus({
        preventScroll: true,
      });
  }

  const hasBox = (nodes: NodeList): boolean =>
    [...nodes].some((node) => node instanceof Element && node.matches(SEARCH_BOX));
  new MutationObserver((changes) => {
    for (const { addedNodes, removedNodes } of changes) {
      if (hasBox(addedNodes)) addressAtOpening = location.href;
      if (hasBox(removedNodes)) setTimeout(afterClosing);
    }
  }).observe(document.body, { childList: true });
  // A result on another page is there only once that has loaded.
  router.onAfterRouteChange = () => void setTimeout(focusAnchor);
}

function focusAnchor(): void {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  target?.setAttribute("tabindex", "-1");
  target?.focus({ preventScroll: true });
}
