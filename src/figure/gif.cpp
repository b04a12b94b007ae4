#include "figure/page_formats.hpp"
#include "input/error.hpp"
#include "input/progress.hpp"

#include <gif_lib.h>

#include <unordered_map>

namespace rasterscope {
namespace {

/// The 256 commonest colours of part of a picture, and for each of its colours the nearest of those.
struct Palette {
    std::array<GifColorType, 256> colors{};
    std::unordered_map<Stored, GifPixelType> index_of;

    Palette(const FrameBuffer& picture, const Rect& area) {
        std::unordered_map<Stored, Coord> counts;
        for (Coord y = area.rows.first; y <= area.rows.last; ++y)
            for (Coord x = area.columns.first, last = x; x <= area.columns.last; x = last + 1) {
                last = picture.end_of_run<1>({x, y}, area.columns.last);
                counts[picture.read({x, y})] += last - x + 1;
            }
        std::vector<std::pair<Coord, Stored>> ranked;
        ranked.reserve(counts.size());
        for (const auto& [value, count] : counts)
            ranked.emplace_back(-count, value);
        std::sort(ranked.begin(), ranked.end());
        for (std::size_t i = 0; i < ranked.size(); ++i) {
            checkpoint();
            const Color color = rgb24.decode(ranked[i].second);
            if (i < colors.size())
                colors[i] = {color.red, color.green, color.blue};
            index_of[ranked[i].second] = static_cast<GifPixelType>(i < colors.size() ? i : nearest(color));
        }
    }

    std::size_t nearest(Color color) const {
        const auto distance = [color](GifColorType c) {
            return std::abs(c.Red - color.red) + 2 * std::abs(c.Green - color.green) +
                   std::abs(c.Blue - color.blue);
        };
        return std::min_element(colors.begin(), colors.end(),
                                [&](GifColorType a, GifColorType b) { return distance(a) < distance(b); }) -
               colors.begin();
    }
};

class Encoder {
public:
    explicit Encoder(const Rect& bounds) {
        int error = 0;
        file_.reset(EGifOpen(
            &bytes_,
            [](GifFileType* file, const GifByteType* data, int size) {
                static_cast<std::string*>(file->UserData)->append(reinterpret_cast<const char*>(data), size);
                return size;
            },
            &error));
        check(file_ ? GIF_OK : GIF_ERROR);
        EGifSetGifVersion(file_.get(), true);
        check(EGifPutScreenDesc(file_.get(), static_cast<int>(bounds.columns.size()),
                                static_cast<int>(bounds.rows.size()), 8, 0, nullptr));

        // Netscape's extension, with a count of 0, makes it repeat for ever.
        check(EGifPutExtensionLeader(file_.get(), APPLICATION_EXT_FUNC_CODE));
        check(EGifPutExtensionBlock(file_.get(), 11, "NETSCAPE2.0"));
        check(EGifPutExtensionBlock(file_.get(), 3, "\1\0\0"));
        check(EGifPutExtensionTrailer(file_.get()));
    }

    /// Adds the `changed` part of a frame, over the frames before it.
    void add(const GifFrame& frame, const Rect& changed) {
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, frame.hundredths, NO_TRANSPARENT_COLOR};
        std::array<GifByteType, 4> packed{};
        EGifGCBToExtension(&control, packed.data());
        check(EGifPutExtension(file_.get(), GRAPHICS_EXT_FUNC_CODE, packed.size(), packed.data()));

        Palette palette(frame.picture, changed);
        const ColorMapObject map{256, 8, false, palette.colors.data()};
        const auto width = static_cast<int>(changed.columns.size());
        check(EGifPutImageDesc(file_.get(), static_cast<int>(changed.columns.first),
                               static_cast<int>(changed.rows.first), width,
                               static_cast<int>(changed.rows.size()), false, &map));
        std::vector<GifPixelType> row(width);
        for (Coord y = changed.rows.first; y <= changed.rows.last; ++y) {
            for (int x = 0; x < width; ++x) {
                const Point p{changed.columns.first + x, y};
                const Stored value = frame.picture.read(p);
                row[x] = x > 0 && value == frame.picture.read(p - Point{1, 0}) ? row[x - 1]
                                                                               : palette.index_of.at(value);
            }
            check(EGifPutLine(file_.get(), row.data(), width));
            checkpoint();
        }
    }

    std::string finish() {
        file_.reset();
        return std::move(bytes_);
    }

private:
    struct Close {
        void operator()(GifFileType* file) const { EGifCloseFile(file, nullptr); }
    };

    static void check(int status) {
        if (status != GIF_OK)
            fail("giflib could not encode the animation");
    }

    std::string bytes_;
    std::unique_ptr<GifFileType, Close> file_;
};

/// A GIF frame cannot be empty, so this is one pixel if nothing differs.
Rect changed_area(const FrameBuffer& before, const FrameBuffer& after) {
    Rect changed;
    for_each_pixel(after.bounds(), [&](Point p) {
        if (before.read(p) != after.read(p))
            changed = hull(changed, rect_between(p, p));
    });
    return changed.empty() ? rect_between({}, {}) : changed;
}

} // namespace

std::string encode_gif(std::size_t count, const std::function<GifFrame(std::size_t)>& frame_at) {
    Progress frames(count);
    GifFrame shown = frame_at(0);
    Encoder encoder(shown.picture.bounds());
    encoder.add(shown, shown.picture.bounds());
    for (std::size_t i = 1; i < count; ++i) {
        frames.advance();
        GifFrame next = frame_at(i);
        encoder.add(next, changed_area(shown.picture, next.picture));
        shown = std::move(next);
    }
    return encoder.finish();
}

} // namespace rasterscope
