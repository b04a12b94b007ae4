#pragma once

#include "editor/stepper.hpp"
#include "framebuffer/frame_buffer.hpp"

namespace rasterscope {

/// A finished picture, which work in the background can go on reading while another takes its place.
class VersionedBuffer {
public:
    VersionedBuffer() = default;
    explicit VersionedBuffer(FrameBuffer contents);
    /// No picture yet: a buffer of no pixels, at the depth that it will have.
    explicit VersionedBuffer(const Depth& depth)
        : buffer_(std::make_shared<const FrameBuffer>(Rect(), depth)) {}

    const FrameBuffer& buffer() const { return *buffer_; }
    /// No other picture has the same, so it is uploaded only once. It is 0 for no picture.
    std::uint64_t version() const { return version_; }

private:
    std::shared_ptr<const FrameBuffer> buffer_ = std::make_shared<const FrameBuffer>();
    std::uint64_t version_ = 0;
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
    void reduce(const Editor& editor, const Picture& full, const Depth& depth);

    const VersionedBuffer& shown() const { return shown_; }
    /// Whether shown() has no pixels, until the first picture of this frame is ready.
    bool is_blank() const { return shown_.version() == 0; }
    const Verdicts& verdicts() const { return verdicts_; }
    /// What clipping discarded and what is yet to be drawn, to show dimly. Null if there is none.
    const VersionedBuffer* ghost() const { return ghost_.version() != 0 && !is_blank() ? &ghost_ : nullptr; }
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
        VersionedBuffer buffer{};
        VersionedBuffer ghost{};
        Verdicts verdicts{};
    };

    static Inputs inputs_of(const Editor& editor, const Depth& depth, const Run* run, bool stepping);
    static Drawn draw(const Scene& given, const Inputs& inputs);

    void show(VersionedBuffer picture, const Frame& frame, const Depth& depth);
    void blank_unless_it_fits(const Frame& frame, const Depth& depth);

    Job<Inputs, Drawn> job_{"Drawing"};
    Job<std::pair<std::uint64_t, std::size_t>, VersionedBuffer> replaying_{
        "Drawing"}; ///< by the base and the steps
    Job<std::pair<std::uint64_t, Depth>, VersionedBuffer> reducing_{"Drawing"};
    Verdicts verdicts_;
    VersionedBuffer base_;
    VersionedBuffer shown_;
    VersionedBuffer ghost_;
    bool has_base_ = false;
};

/// Where two pictures of one scene differ, worked out again only when one of them changes.
class Difference {
public:
    void update(const Editor& editor, const Picture& a, const Picture& b);

    /// Empty until both have been drawn and compared.
    std::optional<Coord> pixel_count() const { return found_.count; }
    /// Row by row; of very many, only the first.
    const std::vector<Rect>& spans() const { return found_.spans; }

private:
    struct Found {
        std::optional<Coord> count{};
        std::vector<Rect> spans{};
    };

    Job<std::pair<std::uint64_t, std::uint64_t>, Found> job_{"Comparing"};
    Found found_;
};

} // namespace rasterscope
