// Runs before the page is drawn, so that what is meant for browsers without scripts never flashes.
document.documentElement.classList.add("js");
