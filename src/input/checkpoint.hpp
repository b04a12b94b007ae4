#pragma once

namespace rasterscope {

/// A long loop calls this now and then. If the window has the work done in the background, this is where it
/// can be cancelled, by an exception, and where a browser gets to draw a frame. Anywhere else it does
/// nothing.
void checkpoint();

} // namespace rasterscope
