#pragma once

#include "check/finding.hpp"
#include "io/files.hpp"
#include "lab/dialect.hpp"
#include "lab/recording.hpp"

namespace rasterscope {

/// One run of a lab program.
struct LabRun {
    enum class Ending : std::uint8_t { finished, crashed, timed_out, stopped, interrupted };

    struct File {
        Path path;
        std::vector<std::string> lines;
    };

    std::vector<File> files{}; ///< the first is the one that was named first
    const Dialect* dialect = &turbo_c();
    std::string dialect_reason{}; ///< "it uses initwindow"

    Recording recording{};
    std::size_t still = 0;   ///< the position that stands for the whole run
    std::string console{};   ///< the end of what it printed, with the answers that it was given
    bool is_endless = false; ///< it was ended in a loop that pauses, which is no fault
    std::vector<std::string> notes{};

    Ending ending = Ending::finished;
    std::string trouble{}; ///< unless it finished: what it did, as in "crashed: it divided by zero"
    SourcePlace trouble_place{};
    std::optional<int> exit_status{}; ///< if it ended by itself: what it gave to exit, or main returned

    /// How what it drew stands to what was expected, if anything was.
    struct Comparison {
        Question asked;
        Finding finding;
    };
    std::optional<Comparison> comparison{};
};

} // namespace rasterscope
