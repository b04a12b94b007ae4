#pragma once

#include "editor/camera.hpp"
#include "editor/picture.hpp"
#include "gpu/objects.hpp"

#include <deque>
#include <map>
#include <optional>

namespace rasterscope {

/// The shader that turns stored values into light. All displays share one.
struct DisplayProgram {
    GlObject program = make_program("shaders/display.vert", "shaders/display.frag");
    GlObject vertices = make_vertex_array();

    /// All displays share the time that a frame has for them. With none set, each does all its work at once.
    void begin_frame(std::optional<double> seconds) {
        allowed_up_to = driver_seconds + seconds.value_or(INFINITY);
        is_behind = false;
    }
    double allowed_up_to = INFINITY;
    mutable bool is_behind = false; ///< some display has work left for the next frame

    // What all displays have cost so far.
    mutable std::uint64_t uploads = 0;
    mutable double driver_seconds = 0;
};

struct DisplaySettings {
    std::optional<int> plane{};
    bool grid = false;
    Color backdrop{};
    Stored hidden = 0; ///< a bit for each plane that reads as 0
    std::optional<Lookup> lookup{};

    bool operator==(const DisplaySettings&) const = default;
};

/// The buffers that make up one picture; see Picture.
struct Layers {
    const VersionedBuffer& shown;
    const VersionedBuffer* ghost = nullptr;
    const VersionedBuffer* base = nullptr;
};

/// One pane's picture of one frame buffer. Row 0 of its target is the top of the pane.
class Display {
public:
    /// Uploads and draws only what has changed since the last call, and of a large buffer only as much as
    /// there is time for. Several `pane`s can share one upload.
    const RenderTarget& show(const DisplayProgram& program, const Layers& layers, const Viewport& viewport,
                             const DisplaySettings& settings, int pane = 0);

private:
    struct Inputs {
        Vec2 corner{};
        Vec2 scale{};
        Point size{};
        std::array<std::uint64_t, 3> versions{}; ///< of the layers, and 0 for one that is not there

        bool operator==(const Inputs&) const = default;
    };

    struct Pane {
        RenderTarget target;
        Inputs inputs;
        DisplaySettings settings;
        std::size_t next_tile = 0; ///< they go round, so all get their turn while the picture keeps changing
        std::size_t tiles_left = 0;
    };

    /// A large buffer is uploaded and drawn in these, so that a frame can stop between two.
    struct Tile {
        Rect own;   ///< a pixel of the pane is drawn by the tile that its centre is in
        Rect block; ///< with a margin for that pixel's other samples
        std::array<MemoryTexture, 3> layers{};
    };

    void cut_into_tiles(const Rect& bounds);
    void prepare(const DisplayProgram& program, const FrameBuffer& buffer, const Pane& pane);
    void draw_tiles(const DisplayProgram& program, const Layers& layers, Pane& pane, double deadline);
    /// Returns how many samples that takes.
    Coord draw(const DisplayProgram& program, const Layers& layers, const Inputs& inputs, Tile& tile) const;

    Rect bounds_;
    std::deque<Tile> tiles_;
    TableTexture table_;
    Coord samples_at_once_ = 1 << 16; ///< about what the driver does in a few milliseconds
    std::map<int, Pane> panes_;
};

/// A software renderer compiles the shader when it is first used on each kind of buffer, which is better done
/// before the first frame.
void warm_up(const DisplayProgram& program);

} // namespace rasterscope
