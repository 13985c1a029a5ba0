import { inBrowser, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { keepFocusAfterSearch } from "./focus.ts";
import "./theme.css";

/** VitePress throws for a fragment that cannot be decoded, such as `#layout=%`. */
function dropBrokenFragment(): void {
  try {
    decodeURIComponent(location.hash);
  } catch {
    history.replaceState(history.state, "", location.pathname + location.search);
  }
}

export default {
  extends: DefaultTheme,
  enhanceApp({ router }) {
    if (!inBrowser) return;
    dropBrokenFragment();
    addEventListener("hashchange", dropBrokenFragment);
    keepFocusAfterSearch(router);
  },
} satisfies Theme;
