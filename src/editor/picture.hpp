#pragma once

#include "editor/stepper.hpp"
#include "framebuffer/frame_buffer.hpp"

namespace rasterscope {

/// A frame buffer with a number that changes when it does, so that it is uploaded only then.
struct VersionedBuffer {
    FrameBuffer buffer{};
    std::uint64_t version = 0;

    void set(FrameBuffer contents) {
        buffer = std::move(contents);
        ++version;
    }
};

/// What the windows did to each shape, as far as it was drawn.
using Verdicts = std::vector<std::optional<Verdict>>;

/// The scene at one depth, drawn again only when something that it shows has changed. While that takes long,
/// the picture from before is shown.
class Picture {
public:
    /// With a `run` that draws, the selected shape is drawn by its method, and as far as `position`. With one
    /// by a rival clipper, the window uses that.
    void update(const Editor& editor, const Depth& depth, const Run* run = nullptr,
                std::optional<std::size_t> position = {}, bool with_ghost = false);

    /// In place of update(), for a scene that only_overwrites: takes the picture from its 24-bit one.
    void reduce(const VersionedBuffer& full, const Depth& depth);

    const VersionedBuffer& shown() const { return shown_; }
    /// Whether shown() is only an empty buffer, until the first picture of this frame is ready.
    bool is_blank() const { return is_blank_; }
    const Verdicts& verdicts() const { return verdicts_; }
    /// What clipping discarded and what is yet to be drawn, to show dimly. Null if there is none.
    const VersionedBuffer* ghost() const { return has_ghost_ ? &ghost_ : nullptr; }
    /// The buffer from before the shape that is being stepped. Null if none is.
    const VersionedBuffer* base() const { return has_base_ ? &base_ : nullptr; }

private:
    struct Inputs {
        std::uint64_t revision = 0;
        Depth depth{};
        std::optional<std::size_t> special{}; ///< the shape that is stepped, or drawn by a rival
        std::optional<std::size_t> window{};  ///< the one that clips by a rival
        Rival method{};
        bool stepping = false;
        bool with_ghost = false;

        bool operator==(const Inputs&) const = default;
    };

    struct Drawn {
        FrameBuffer buffer{};
        std::optional<FrameBuffer> ghost{};
        Verdicts verdicts{};
    };

    static Inputs inputs_of(const Editor& editor, const Depth& depth, const Run* run, bool stepping);
    class Drawing;

    static Work<Drawn> draw(const Scene& given, const Inputs& inputs);

    Job<Inputs, Drawn> job_{"Drawing"};
    std::optional<std::size_t> steps_done_;
    Verdicts verdicts_;
    VersionedBuffer base_;
    VersionedBuffer shown_;
    VersionedBuffer ghost_;
    bool has_ghost_ = false;
    bool has_base_ = false;
    bool is_blank_ = false;
    std::pair<const VersionedBuffer*, std::uint64_t> reduced_from_;
};

/// Where two pictures of one scene differ, worked out again only when one of them changes.
class Difference {
public:
    void update(const VersionedBuffer& a, const VersionedBuffer& b);

    Coord pixel_count() const { return count_; }
    /// Row by row; of very many, only the first.
    const std::vector<Rect>& spans() const { return spans_; }

private:
    std::pair<std::uint64_t, std::uint64_t> versions_;
    Coord count_ = 0;
    std::vector<Rect> spans_;
};

} // namespace rasterscope
