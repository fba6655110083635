// Drawing in SVG, in the coordinates of the input.
#pragma once

#include <cstddef>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <vorolab/algos/instance.hpp>

namespace vorolab {

/// Okabe and Ito's colours, which colour-blind readers can tell apart, and some tints for areas.
namespace palette {
inline constexpr std::string_view ink = "#1a1a1a";   ///< Sites and text.
inline constexpr std::string_view blue = "#0072b2";  ///< The diagram.
inline constexpr std::string_view red = "#d55e00";   ///< A fault, or the answer to a question.
inline constexpr std::string_view green = "#009e73";
inline constexpr std::string_view orange = "#e69f00";
inline constexpr std::string_view grey = "#a6a6a6";  ///< Context.
inline constexpr std::string_view pale_blue = "#e8f1f8";
inline constexpr std::string_view pale_red = "#fae5d6";
inline constexpr std::string_view pale_grey = "#f2f2f2";
inline constexpr std::string_view white = "#ffffff";
}  // namespace palette

/// Widths are in page units, of which the picture's longer side has 720.
struct Pen {
  std::string_view stroke = palette::ink;
  double width = 1;
  std::string_view fill = "none";
  bool dashed = false;
  double opacity = 1;
};

/// Text made safe for XML content and attributes. What XML cannot hold becomes U+FFFD.
std::string escape_xml(std::string_view text);

/// What a picture of an input shows: its box if it has one, else the enclosing box of its sites,
/// route and queries. Sites in space are seen from above.
Box picture_box(const Instance& instance);

/// A stroke width that suits a diagram of so many sites. Dots look right at twice this radius.
double stroke_width(std::size_t sites);

/// Shows a box of the plane, y upwards, at one scale for both axes. Any finite coordinates will do:
/// what lies off the page is clipped, and a shape with a point that is not finite is left out.
class SvgCanvas {
 public:
  /// Each line of `caption` is printed under the picture, and wrapped if it is long.
  SvgCanvas(std::ostream& out, const Box& view, std::string_view title,
            std::span<const std::string> caption = {});

  void line(Point a, Point b, const Pen& pen);
  void polyline(std::span<const Point> points, const Pen& pen);
  void polygon(std::span<const Point> points, const Pen& pen);
  void rectangle(const Box& box, const Pen& pen);
  /// The radius is in the input's units.
  void circle(Point centre, double radius, const Pen& pen);
  /// Draws a line if the three are collinear.
  void circle_through(Point a, Point b, Point c, const Pen& pen);
  /// The radius is in page units.
  void dot(Point at, double radius, std::string_view colour = palette::ink);
  /// Text above and to the right of a point.
  void label(Point at, std::string_view text, std::string_view colour = palette::ink);
  /// Ends the document. Call it once, last.
  void finish();

 private:
  // A page coordinate can be a ratio of any two doubles, so it needs the wider exponent.
  struct Spot {
    long double x;
    long double y;
  };

  [[nodiscard]] Spot to_page(Point p) const;
  [[nodiscard]] bool near_page(Spot p) const;
  [[nodiscard]] std::vector<Spot> clip(std::vector<Spot> spots, bool closed) const;
  void trace(std::span<const Point> points, bool closed, const Pen& pen);
  void path(std::vector<Spot> spots, bool closed, const Pen& pen);
  void ring(Spot centre, long double radius, const Pen& pen);
  void arc(Spot through, Spot inward, long double curvature, const Pen& pen);
  void use(const Pen& pen);

  std::ostream& out_;
  Point corner_;
  long double scale_;
  Spot offset_{};
  Spot size_{};
  std::string style_;
};

}  // namespace vorolab
