export { action } from "./action";
export { currentActor } from "./actor";
export { orErrorPage } from "./error-page";
export { pageTitle } from "./title";
export { currentToDoCount, currentViewer } from "./to-do";
