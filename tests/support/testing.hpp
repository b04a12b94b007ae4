#pragma once

#if __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include "framebuffer/frame_buffer.hpp"
#include "input/error.hpp"
#include "lab/process/temporary_folder.hpp"
#include "trace/trace.hpp"

#include <filesystem>
#include <ostream>
#include <random>
#include <set>

namespace rasterscope {

using Pixels = std::vector<Point>;
using PixelSet = std::set<Point>;

std::ostream& operator<<(std::ostream& out, Point p);
std::ostream& operator<<(std::ostream& out, const Box& box);
std::ostream& operator<<(std::ostream& out, Color color);
std::ostream& operator<<(std::ostream& out, const Rational& number);

/// The message of the Error that `action` throws, or "no error".
std::string error_of(const std::function<void()>& action);

/// Checks that an expression throws an Error whose message holds `words`.
#define CHECK_REFUSED(expression, words)                                                                     \
    CHECK(with_words(error_of([&] { (void)(expression); }), words) == (words))

/// `words` if `text` holds them, and otherwise all of `text`, so that a failure shows it.
std::string with_words(const std::string& text, const std::string& words);

/// Seeded, and the same with every standard library.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    Coord between(Coord least, Coord most) {
        return least + static_cast<Coord>(engine_() % static_cast<std::uint64_t>(most - least + 1));
    }
    Point point(Coord reach) { return {between(-reach, reach), between(-reach, reach)}; }
    Color color() { return rgb24.decode(static_cast<Stored>(between(0, 0xffffff))); }

private:
    std::mt19937_64 engine_;
};

/// Every write of a trace, pixel by pixel, so that a pixel written twice is there twice.
Pixels written_pixels(const Trace& trace);
PixelSet lit_pixels(const Trace& trace);
PixelSet lit_pixels(const FrameBuffer& buffer);
PixelSet within(const PixelSet& pixels, const Rect& area);

/// A named result, as it is shown.
std::string result_text(const Trace& trace, std::string_view name);

/// One column of a trace's table, as it is shown.
std::string column_text(const Trace& trace, std::string_view name);

/// A folder that lasts as long as a test.
class Scratch {
public:
    std::string path(std::string_view name = "") const { return folder_ / name; }
    /// Returns the file's path.
    std::string write(std::string_view name, std::string_view bytes) const;

private:
    TemporaryFolder folder_;
};

} // namespace rasterscope
