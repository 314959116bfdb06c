// Loaded before the page is drawn, so that a dark room gets no white flash.
{
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  if (localStorage.ctaTheme) root.dataset.theme = localStorage.ctaTheme;

  document.addEventListener("click", ({ target }) => {
    if (!target.closest("[data-switch-theme]")) return;
    const dark = root.dataset.theme ? root.dataset.theme === "dark" : system.matches;
    root.dataset.theme = localStorage.ctaTheme = dark ? "light" : "dark";
  });
}
