#pragma once

#include "geometry/box.hpp"

#include <array>
#include <cstring>
#include <cwchar>
#include <vector>

namespace rasterscope {

void* allocate_pixels(std::size_t bytes);
void free_pixels(void* memory, std::size_t bytes);

/// Asks for huge pages for a large buffer. With pages of 4 KiB each row of it is on a page of its own, and a
/// steep line spends most of its time in looking those up.
template <class Word>
struct PixelAllocator {
    using value_type = Word; // NOLINT(readability-identifier-naming): the standard's name

    PixelAllocator() = default;
    template <class Other>
    explicit PixelAllocator(const PixelAllocator<Other>& /*other*/) {}

    static Word* allocate(std::size_t count) {
        return static_cast<Word*>(allocate_pixels(count * sizeof(Word)));
    }
    static void deallocate(Word* memory, std::size_t count) { free_pixels(memory, count * sizeof(Word)); }
    bool operator==(const PixelAllocator&) const = default;
};

template <class Word>
using PixelVector = std::vector<Word, PixelAllocator<Word>>;

/// A frame buffer's memory, as bytes or as words. It is a few numbers that a loop can keep in registers,
/// where the buffer's own would be read again after each write. Callers keep within bounds().
template <class Word>
class PixelMemory {
public:
    PixelMemory(Word* first, const Rect& bounds)
        : first_(first), bounds_(bounds), pitch_(bounds.columns.size()),
          start_(bounds.rows.first * pitch_ + bounds.columns.first) {}

    const Rect& bounds() const { return bounds_; }
    std::uint32_t read(Point p) const { return *at(p); }
    void write(Point p, std::uint32_t value) const { *at(p) = static_cast<Word>(value); }
    /// A write that is not wanted goes to a spare word, so there is no branch to mispredict.
    void write_if(Point p, std::uint32_t value, bool is_wanted) const {
        Word spare = 0;
        const std::array<Word*, 2> places{&spare, at(p)};
        *places[is_wanted ? 1 : 0] = static_cast<Word>(value);
    }
    /// Has the processor fetch a block's rows together, which it would otherwise wait for one by one.
    void prefetch(const Rect& block) const {
        for (Coord y = block.rows.first; y <= block.rows.last; ++y) {
            __builtin_prefetch(at({block.columns.first, y}));
            __builtin_prefetch(at({block.columns.last, y}));
        }
    }

    void fill_row(Coord y, Interval columns, std::uint32_t value) const {
        static_assert(sizeof(Word) == 1 || sizeof(Word) == sizeof(wchar_t));
        Word* start = at({columns.first, y});
        const auto count = static_cast<std::size_t>(columns.size());

        if (count == 1)
            *start = static_cast<Word>(value);
        else if constexpr (sizeof(Word) == 1)
            std::memset(start, static_cast<int>(value), count);
        else
            std::wmemset(reinterpret_cast<wchar_t*>(start), static_cast<wchar_t>(value), count);
    }

    /// How far from `p` towards the column `end` the pixels all have the value of `p`. `Way` is +1 or −1.
    template <int Way>
    Coord end_of_run(Point p, Coord end) const {
        const Word* here = at(p);
        const Coord most = Way * (end - p.x);
        if (most == 0 || here[Way] != *here)
            return p.x;

        // A stretch is all one value if it equals itself moved by a pixel, which memcmp finds many at a time.
        Coord length = 1;
        for (const Coord stride : {2048, 256, 32})
            for (Coord count = 0; (count = std::min(stride, most - length)) > 0; length += count) {
                const Word* stretch = Way > 0 ? here + length : here - length - count;
                if (std::memcmp(stretch, stretch + 1, count * sizeof(Word)) != 0)
                    break;
            }
        while (length < most && here[Way * (length + 1)] == *here)
            ++length;
        return p.x + Way * length;
    }

private:
    Word* at(Point p) const { return first_ + (p.y * pitch_ + p.x - start_); }

    Word* first_;
    Rect bounds_;
    Coord pitch_;
    Coord start_;
};

} // namespace rasterscope
