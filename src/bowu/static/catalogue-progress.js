// Follows an upload's progress, and shows the report when it is ready.
async function follow() {
  try {
    const page = new DOMParser().parseFromString(await (await fetch(location)).text(), "text/html");
    const progress = page.getElementById("progress");
    if (!progress) return location.reload();
    document.getElementById("progress").replaceWith(progress);
  } catch {
    // The server is restarting, or the network is away: ask again.
  }
  setTimeout(follow, 1000);
}

setTimeout(follow, 500);
