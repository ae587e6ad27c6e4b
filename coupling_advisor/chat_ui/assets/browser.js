// Keeps a conversation's id in the tab's session storage, so that it is in no address, link or log.
export default function ({ data, setTriggerValue }) {
  document.documentElement.lang = data.language;
  try {
    if (data.settled) sessionStorage.setItem(data.name, data.conversation);
    else setTriggerValue("recalled", { conversation: sessionStorage.getItem(data.name) ?? "" });
  } catch {
    // The browser forbids storage: the conversation lasts as long as the page.
    if (!data.settled) setTriggerValue("recalled", { conversation: "" });
  }
  if (!data.reveal || window.revealedTurn === data.reveal) return;

  // A long answer is read from its top. Only the app scrolls, never the page that embeds it.
  const began = Date.now();
  let seen;
  const timer = setInterval(() => {
    const message = document.querySelector(`[data-turn="${data.reveal}"]`);
    const main = document.querySelector('[data-testid="stMain"]');
    if (message && main) {
      seen ??= Date.now();
      window.revealedTurn = data.reveal;
      main.scrollTop += message.getBoundingClientRect().top - 68;
    }
    if (Date.now() - (seen ?? began) > (seen ? 600 : 15000)) clearInterval(timer);
  }, 100);
  return () => clearInterval(timer);
}
