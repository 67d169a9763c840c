// An LMS keeps its registration window open until it is told that the tool has finished.
"use strict";

(opener ?? parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
