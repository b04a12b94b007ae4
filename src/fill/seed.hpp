#pragma once

#include "framebuffer/frame_buffer.hpp"

#include <array>
#include <optional>
#include <span>
#include <utility>

namespace rasterscope {

/// Where a seed fill starts.
struct Seed {
    Point at{};
    Color boundary = white; ///< for boundary-fill

    bool operator==(const Seed&) const = default;
};

enum class Connect : std::uint8_t { four, eight };

/// `up` is towards greater y.
enum class Neighbour : std::uint8_t { right, left, up, down };
using NeighbourOrder = std::array<Neighbour, 4>;
inline constexpr NeighbourOrder right_left_up_down{Neighbour::right, Neighbour::left, Neighbour::up,
                                                   Neighbour::down};

/// The offsets of a pixel's neighbours, in the order in which they are tried. The diagonals come last.
std::vector<Point> neighbour_offsets(Connect connect, const NeighbourOrder& order);

/// The pixels of a buffer that a seed fill may still enter. It compares stored values, as the hardware would,
/// so a boundary that the depth cannot tell from the interior is no boundary.
/// `Memory` is a PixelMemory, or a reference to a FrameBuffer.
template <class Memory>
class RegionIn {
public:
    /// With a `boundary`, all that is neither it nor `fill`. Without, all that has the seed's value.
    RegionIn(Memory memory, Point seed, Stored fill, std::optional<Stored> boundary)
        : memory_(memory), fill_(fill), telling_(boundary.value_or(memory.read(seed))),
          has_boundary_(boundary.has_value()) {}

    bool admits(Stored value) const { return value != fill_ && (value == telling_) != has_boundary_; }
    bool is_open(Point p) {
        if (!memory_.bounds().contains(p))
            return false;
        ++reads_;
        return admits(memory_.read(p));
    }

    /// The run of open pixels that holds `p`, which is open.
    Interval run_through(Point p) { return {last_open<-1>(p), last_open<1>(p)}; }

    /// Calls `visit(x)` for the rightmost pixel of each open run in these columns of a row, from the right.
    template <class Visit>
    void for_each_run(Coord y, Interval columns, Visit visit) {
        if (!memory_.bounds().rows.contains(y))
            return;
        if (columns.first == columns.last) { // As in a narrow passage, which is where a fill has most spans.
            if (is_open({columns.first, y}))
                visit(columns.first);
            return;
        }
        columns = overlap(columns, memory_.bounds().columns);
        reads_ += columns.size();
        bool in_run = false;
        for (Coord x = columns.last; x >= columns.first;
             x = memory_.template end_of_run<-1>({x, y}, columns.first) - 1)
            if (!std::exchange(in_run, admits(memory_.read({x, y}))) && in_run)
                visit(x);
    }

    void close(Point p) { memory_.write(p, fill_); }
    void close(Coord y, Interval columns) { memory_.fill_row(y, columns, fill_); }

    /// As the textbook's loops would make them, a pixel at a time.
    Coord reads() const { return reads_; }

private:
    template <int Way>
    Coord last_open(Point p) {
        const Coord end = Way < 0 ? memory_.bounds().columns.first : memory_.bounds().columns.last;
        Coord x = p.x;
        while (x != end && admits(memory_.read({x + Way, p.y})))
            x = memory_.template end_of_run<Way>({x + Way, p.y}, end);
        reads_ += Way * (x - p.x) + (x != end ? 1 : 0);
        return x;
    }

    Memory memory_;
    Stored fill_;
    Stored telling_; ///< the boundary's value, or else the seed's
    bool has_boundary_;
    Coord reads_ = 0;
};

using SeedRegion = RegionIn<FrameBuffer&>;

/// All that a seed fill is given.
struct SeedProblem {
    Point seed;
    Color color;
    std::optional<Color> boundary;
    Connect connect;
    NeighbourOrder order;

    SeedRegion region_in(FrameBuffer& buffer) const { return region_in<FrameBuffer&>(buffer, buffer); }

    /// The same, through the buffer's `memory`.
    template <class Memory>
    RegionIn<Memory> region_in(const FrameBuffer& buffer, Memory memory) const {
        return {memory, seed, buffer.encode(color),
                boundary ? std::optional(buffer.encode(*boundary)) : std::nullopt};
    }
};

/// Throws unless the seed is a pixel of the buffer.
void check_seed(Point seed, const Rect& bounds);

} // namespace rasterscope
