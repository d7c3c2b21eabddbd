// For browsers that cannot parse the app, so it keeps to the oldest syntax. The app's first
// render removes the notice; if it is still there well after loading, the app never ran.
function revealStartFailure() {
  if (!document.getElementById('start-failure')) return;
  document.getElementById('start-failure').removeAttribute('hidden');
}

function waitForApp() {
  setTimeout(revealStartFailure, 3000);
}

window.addEventListener('load', waitForApp);
