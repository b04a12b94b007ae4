#pragma once

#include "scene/workloads.hpp"
#include "ui/hardware/slow_clock.hpp"
#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// A drum, shift registers and random access memory, each taking the scene's real writes by one clock.
class MemoryPage {
public:
    void draw(Workspace& workspace, SlowClock& clock, double& refresh_rate, Area area);

private:
    enum class Kind : std::uint8_t { drum, shift_register, random_access };

    /// How far one memory has got.
    struct Race {
        std::shared_ptr<const WriteLog> log{};
        Memory memory{};
        double refresh_rate = 0;
        MemoryTiming timing{};
        Writing writing{};
        VersionedBuffer contents{};
    };

    struct Card {
        Job<std::tuple<std::shared_ptr<const WriteLog>, Memory, double, Coord>, Race> job{"Writing"};
        Race race;
        Display display;
    };

    void follow(const Editor& editor, Card& card, const Memory& memory, double refresh_rate,
                Coord tick) const;
    void draw_setting(Kind kind, double& refresh_rate, const Look& look);
    void draw_card(Workspace& workspace, Kind kind, const SlowClock& clock, double& refresh_rate,
                   const Area& area);

    std::size_t page_ = 0; ///< in a compact window
    std::shared_ptr<const WriteLog> log_;
    Job<std::uint64_t, WriteLog> job_{"Listing the writes"};
    Coord register_length_ = 64;
    double cycle_nanoseconds_ = 200;
    std::array<Card, 3> cards_;
};

} // namespace rasterscope
