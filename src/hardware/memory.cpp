#include "hardware/memory.hpp"

#include "input/checkpoint.hpp"

#include <algorithm>
#include <limits>

namespace rasterscope {

Memory drum_memory(Coord pixels, double refresh_rate) {
    return shift_register_memory(pixels, refresh_rate, pixels);
}

Memory shift_register_memory(Coord pixels, double refresh_rate, Coord length) {
    return {std::min(length, pixels), 1 / (refresh_rate * static_cast<double>(pixels))};
}

Memory random_access_memory(double cycle_seconds) {
    return {1, cycle_seconds};
}

void Writing::advance(std::span<const WriteRun> runs, const Memory& memory, Coord limit,
                      const std::function<void(const WriteRun&)>& wrote) {
    while (const std::optional<Coord> address = next_address(runs)) {
        // Only a run's first write waits: each of the others arrives as the one before it ends.
        const Coord start = ticks + memory.wait(*address, ticks);
        if (start >= limit)
            return;
        const auto count =
            static_cast<std::uint32_t>(std::min<Coord>(runs[run_].count - done_in_run_, limit - start));
        if (wrote)
            wrote({static_cast<std::uint32_t>(*address), count, runs[run_].value});
        writes += count;
        ticks = start + count;
        if ((done_in_run_ += count) == runs[run_].count) {
            ++run_;
            done_in_run_ = 0;
            if (run_ % 0x1000 == 0)
                checkpoint();
        }
    }
}

std::optional<Coord> Writing::next_address(std::span<const WriteRun> runs) const {
    return run_ < runs.size() ? std::optional<Coord>(runs[run_].address + done_in_run_) : std::nullopt;
}

MemoryTiming time_writes(std::span<const WriteRun> runs, const Memory& memory, double refresh_rate) {
    Writing writing;
    writing.advance(runs, memory, std::numeric_limits<Coord>::max());
    const double seconds = static_cast<double>(writing.ticks) * memory.tick_seconds;
    // A whole number of frames must not be rounded up to one more.
    return {writing.writes, writing.ticks, seconds,
            static_cast<Coord>(std::ceil(seconds * refresh_rate * (1 - 1e-14)))};
}

} // namespace rasterscope
