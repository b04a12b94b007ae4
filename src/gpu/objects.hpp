#pragma once

#include "framebuffer/lookup.hpp"

#include <functional>

namespace rasterscope {

/// Owns the name of one OpenGL object, which is made when it is first used, and again in a new context. It
/// must end before the Window does.
class GlObject {
public:
    using Make = std::function<unsigned()>;
    using Destroy = void (*)(unsigned);

    GlObject(Make make, Destroy destroy) : make_(std::move(make)), destroy_(destroy) {}
    GlObject(const GlObject&) = delete;
    GlObject& operator=(const GlObject&) = delete;
    ~GlObject();

    unsigned name() const;
    /// If not, nothing that was put in it is there.
    bool exists() const;

private:
    Make make_;
    Destroy destroy_;
    mutable unsigned name_ = 0;
    mutable unsigned context_ = 0;
};

GlObject make_vertex_array();
/// From two of the files in shaders/. Using it throws the driver's message if they do not compile.
GlObject make_program(std::string_view vertex_file, std::string_view fragment_file);

/// Fills whatever target is bound.
void clear_target(Color color);
/// Makes the window the target of drawing.
void bind_window(Point size);

/// The stored values of a block of a frame buffer, as an integer texture.
class MemoryTexture {
public:
    MemoryTexture();

    /// Uploads the block unless that of this `version` is there already, and returns whether it did.
    bool upload_and_bind(const FrameBuffer& buffer, std::uint64_t version, const Rect& block, int unit);
    void bind(int unit) const;

private:
    GlObject texture_;
    std::uint64_t version_ = 0;
    std::pair<Point, bool> form_; ///< its size, and whether it holds words
};

/// A look-up table's entries, as an integer texture of one row.
class TableTexture {
public:
    TableTexture();

    void upload_and_bind(const LookupTable& table, int unit);

private:
    GlObject texture_;
};

/// A colour texture to draw into.
class RenderTarget {
public:
    RenderTarget();

    /// Makes it the target of drawing, at this size. Returns whether it has lost what it held.
    bool bind(Point size);
    unsigned texture() const { return texture_.name(); }
    /// What was drawn, with OpenGL's row 0 as y = 0.
    FrameBuffer read() const;

private:
    GlObject texture_;
    GlObject framebuffer_;
    Point size_;
};

} // namespace rasterscope
