/**
 * The engine on a real clock. Start at {@link dev.rosin.live.Player}. The audio thread runs only the {@code
 * RealtimeRenderer}; all else is prepared on other threads and handed to it through queues that never block.
 */
@NullMarked
package dev.rosin.live;

import org.jspecify.annotations.NullMarked;
