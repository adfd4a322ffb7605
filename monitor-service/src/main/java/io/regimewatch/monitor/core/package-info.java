/**
 * One market's monitor, free of Kafka and of the clock.
 *
 * <p>Input only stores a price or a definition, and notes in {@code PendingWork} from which date the days must be
 * computed again. Settling does that work, in these states:
 *
 * <pre>
 *            input                   settle               no request due, or it is sent
 *   IDLE ──────────▶ PENDING ───────────────▶ COMPUTING ──────────────────────────────▶ IDLE
 *                    ▲  ▲  ▲                   │  │  │
 *                    │  │  └─── out of time ───┘  │  └── request put off ──▶ REQUEST_WAITING
 *                    │  │                         │                            │
 *                    │  └─ input ── FAILED ◀── it throws                       │
 *                    └──────────── input, or a settle that may request ────────┘
 * </pre>
 *
 * <p>The work also remembers what has happened since the last computation ended. {@code InputHistory} is what the input
 * did, which decides the cause of a change and whether it is news. {@code RequestReasons} is why to ask for scenarios. A
 * request that is put off keeps its reasons, and later input adds to them.
 *
 * <p>This package never decides when to settle. {@code ComputeSchedule}, in the package above, does.
 */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.monitor.core;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
