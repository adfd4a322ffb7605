/** Tells people the news on the topics, by webhook, chat and mail. It writes to no topic. */
@NullMarked
package io.regimewatch.notifier.internal;

import org.jspecify.annotations.NullMarked;
