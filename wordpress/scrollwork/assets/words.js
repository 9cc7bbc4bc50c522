// Gives the tags the words of the plugin's translation, for the page's language.
(() => {
  const { wordsModule, words } = document.querySelector('meta[name=scrollwork]').dataset;
  import(wordsModule).then(({ registerWords }) =>
    registerWords(document.documentElement.lang || 'en', JSON.parse(words)),
  );
})();
