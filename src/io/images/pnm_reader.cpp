#include "input/names.hpp"
#include "input/progress.hpp"
#include "io/images/image_reader.hpp"

#include <cctype>
#include <charconv>

namespace rasterscope {
namespace {

class Scanner {
public:
    explicit Scanner(std::string_view bytes) : rest_(bytes) {}

    Coord byte() {
        if (rest_.empty())
            fail("this image is damaged: it ends too soon");
        const auto value = static_cast<unsigned char>(rest_.front());
        rest_.remove_prefix(1);
        return value;
    }

    /// A number of at most `digits` digits, after any spaces and comments.
    Coord number(std::string_view name, std::size_t digits = 18) {
        while (is_at_separator())
            skip_separator();
        if (rest_.empty())
            fail("this image is damaged: it ends too soon");
        std::uint64_t value = 0;
        const char* end =
            std::from_chars(rest_.data(), rest_.data() + std::min(digits, rest_.size()), value).ptr;
        if (end == rest_.data())
            fail("this image is damaged: {} is not a number", name);
        rest_.remove_prefix(end - rest_.data());
        return static_cast<Coord>(value);
    }

    /// Goes to the first of `size` bytes of samples, and returns whether it is sure of the place. One space
    /// ends a header, but writers differ on whether a comment's line end is that space, and some put CR LF.
    /// The file's length tells.
    bool find_samples(std::size_t size) {
        const bool is_plain = !rest_.starts_with('#') && !rest_.starts_with("\r\n");
        std::vector<std::string_view> starts;
        do {
            skip_separator();
            starts.push_back(rest_);
        } while (starts.size() < 100 && is_at_separator());
        rest_ = starts.front();
        std::erase_if(starts, [&](std::string_view start) { return start.size() < size; });
        const auto exact = std::find_if(starts.begin(), starts.end(),
                                        [&](std::string_view start) { return start.size() == size; });
        const auto tidy = std::find_if(starts.begin(), starts.end(), [&](std::string_view start) {
            return trimmed(start.substr(size)).empty() || is_image(start.substr(size));
        });
        if (starts.size() < 2 || (is_plain && tidy == starts.begin()))
            return true;
        rest_ = exact != starts.end() ? *exact : tidy != starts.end() ? *tidy : rest_;
        return exact != starts.end();
    }

    /// What follows the samples, but for spaces and comments.
    std::string_view remainder() {
        while (is_at_separator())
            skip_separator();
        return rest_;
    }

private:
    bool is_at_separator() const {
        return !rest_.empty() &&
               (std::isspace(static_cast<unsigned char>(rest_.front())) != 0 || rest_.front() == '#');
    }

    /// One space, or one comment with its line end.
    void skip_separator() {
        if (rest_.starts_with('#'))
            rest_.remove_prefix(std::min(rest_.find_first_of("\r\n"), rest_.size() - 1));
        byte();
    }

    std::string_view rest_;
};

} // namespace

Raster decode_pnm_image(std::string_view bytes) {
    // P1 to P3 are a bitmap, gray and colour in decimal digits, and P4 to P6 the same in bytes.
    const bool raw = bytes[1] >= '4';
    const int kind = (bytes[1] - '1') % 3;
    Scanner scanner(bytes.substr(2));
    const Coord width = scanner.number("its width");
    Raster raster = blank_raster(width, scanner.number("its height"));
    const Coord top = kind == 0 ? 1 : scanner.number("its greatest value");
    if (top < 1 || top > 65535)
        fail("this image is damaged: its greatest value is {}, and should be from 1 to 65,535", top);
    const Coord row_bytes =
        kind == 0 ? ceil_div<Coord>(width, 8) : width * (kind == 2 ? 3 : 1) * (top > 255 ? 2 : 1);
    if (raw && !scanner.find_samples(row_bytes * raster.height))
        raster.warning = "its header can end in more than one place, so the picture may be shifted";

    Coord bits = 0;
    const auto sample = [&](Coord column) {
        Coord value = 0;
        if (!raw) {
            value = scanner.number("one of its samples", kind == 0 ? 1 : 18);
        } else if (kind == 0) {
            bits = column % 8 == 0 ? scanner.byte() : bits;
            value = bits >> (7 - column % 8) & 1;
        } else {
            value = scanner.byte();
            value = top > 255 ? value << 8 | scanner.byte() : value;
        }
        if (value > top)
            fail("this image is damaged: it has the sample {}, and its greatest value is {}", value, top);
        // In a bitmap 1 is black.
        return static_cast<std::uint8_t>(round_half_up(255 * (kind == 0 ? 1 - value : value), top));
    };
    Progress rows(raster.height);
    for (Coord i = 0; i < std::ssize(raster.pixels); ++i) {
        if (i % width == width - 1)
            rows.advance();
        const std::uint8_t first = sample(i % width);
        raster.pixels[i].color = kind == 2 ? Color{first, sample(0), sample(0)} : Color{first, first, first};
    }
    if (const std::string_view more = scanner.remainder(); !more.empty() && raster.warning.empty())
        raster.warning =
            is_image(more)
                ? "it holds more than one picture, and only the first is drawn"
                : fmt::format("its last {} past the end of the picture",
                              count_of(std::ssize(more), "byte") + (more.size() == 1 ? " is" : " are"));
    return raster;
}

} // namespace rasterscope
