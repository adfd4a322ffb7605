package io.regimewatch.console;

import io.javalin.http.Handler;

/** Where a part of the console hangs its paths. Everything is read-only, so there is only GET, which answers HEAD too. */
@FunctionalInterface
interface Routes {
    void get(String path, Handler handler);
}
