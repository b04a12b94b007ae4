#pragma once

#include "input/clock.hpp"
#include "platform/background.hpp"

#include <fmt/core.h>

#include <optional>

namespace rasterscope {

/// How long a frame waits for work in the background, and what it is still waiting for.
struct Pace {
    struct Waiting {
        std::string_view what;
        double fraction;
        double seconds;
        bool is_errand = false;
        std::string_view next{}; ///< the errand that waits for it

        /// Long enough to be shown.
        bool is_long() const { return seconds > 0.15; }
        /// "Exporting… 40%  Next: Saving".
        std::string text() const;
    };

    struct Stopped {
        std::string_view what;
        bool lacks_memory; ///< and was not cancelled

        std::string text() const {
            return fmt::format("{} {}, so this is unfinished.", what,
                               lacks_memory ? "ran out of memory" : "was cancelled");
        }
    };

    /// Gives up all that is under way. A job starts again when what it depends on changes. An errand that is
    /// still waiting for its turn gets it.
    void cancel() { cancelled_up_to = jobs_started; }
    void resume() { cancelled_up_to = 0; }

    /// Waits for as much of the frame's patience as is left, and returns whether the work has ended.
    bool wait_for(Background& work);
    /// Of several, a long errand is shown, or else the one that began first.
    void still_waits_for(const Waiting& work);

    std::optional<double> patience{}; ///< seconds in each frame; with none, all work is done at once
    double waited = 0;                ///< in this frame
    std::optional<Waiting> waiting{};
    std::optional<Stopped> stopped{};
    std::uint64_t jobs_started = 0;
    std::uint64_t cancelled_up_to = 0;
};

} // namespace rasterscope
