#include <vorolab/io/svg.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <ostream>
#include <utility>

#include <vorolab/algos/voronoi.hpp>

#include "write/unicode.hpp"

namespace vorolab {
namespace {

constexpr long double picture_side = 720;
constexpr long double margin = 8;
/// Shapes are cut this far beyond the page, where the cut does not show.
constexpr long double bleed = 64;
/// Renderers lose the place of a circle that is larger.
constexpr long double largest_radius = 2e4;
constexpr long double line_height = 19;
constexpr std::size_t caption_columns = 92;
constexpr std::string_view font = R"( font-family="Helvetica, Arial, sans-serif" font-size="14")";

/// To a hundredth, in any locale.
std::string number(long double value) {
  std::array<char, 32> digits{};
  const double rounded = std::round(static_cast<double>(value) * 100) / 100 + 0.0;
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), rounded).ptr};
}

std::string attribute(std::string_view name, long double value) {
  return ' ' + std::string(name) + "=\"" + number(value) + '"';
}

bool all_finite(std::span<const Point> points) {
  return std::all_of(points.begin(), points.end(),
                     [](Point p) { return std::isfinite(p.x) && std::isfinite(p.y); });
}

std::vector<std::string_view> wrap(std::span<const std::string> paragraphs) {
  std::vector<std::string_view> lines;
  for (std::string_view rest : paragraphs) {
    while (rest.size() > caption_columns) {
      const std::size_t space =
          std::min(rest.rfind(' ', caption_columns), rest.find(' ', caption_columns));
      if (space == std::string_view::npos) break;
      lines.push_back(rest.substr(0, space));
      rest.remove_prefix(space + 1);
    }
    lines.push_back(rest);
  }
  return lines;
}

}  // namespace

std::string escape_xml(std::string_view text) {
  std::string result;
  for (const char byte : detail::valid_utf8(text)) {
    constexpr std::array names{"&amp;",  "&lt;", "&gt;",  "&quot;",
                               "&apos;", "&#9;", "&#10;", "&#13;"};
    if (const auto at = std::string_view("&<>\"'\t\n\r").find(byte); at != std::string_view::npos) {
      result += names[at];
    } else if (static_cast<unsigned char>(byte) < 0x20) {
      result += detail::replacement_character;
    } else {
      result += byte;
    }
  }
  return result;
}

Box picture_box(const Instance& instance) {
  if (instance.box) return *instance.box;
  std::vector<Point> points = instance.points;
  for (const Point3& p : instance.points3) points.push_back({p.x, p.y});
  for (const Segment& s : instance.segments) points.insert(points.end(), {s.a, s.b});
  points.insert(points.end(), instance.queries.begin(), instance.queries.end());
  if (instance.route) points.insert(points.end(), {instance.route->from, instance.route->to});
  return enclosing_box(points);
}

double stroke_width(std::size_t sites) {
  return std::clamp(20 / std::sqrt(static_cast<double>(sites) + 1), 0.05, 1.4);
}

SvgCanvas::SvgCanvas(std::ostream& out, const Box& view, std::string_view title,
                     std::span<const std::string> caption)
    : out_(out), corner_{view.min.x, view.max.y} {
  const long double width = static_cast<long double>(view.max.x) - view.min.x;
  const long double height = static_cast<long double>(view.max.y) - view.min.y;
  scale_ = std::max(width, height) > 0 ? picture_side / std::max(width, height) : 1;
  size_ = {std::round(caption.empty() ? width * scale_ : picture_side) + 2 * margin,
           std::round(height * scale_) + 2 * margin};
  offset_ = {(size_.x - width * scale_) / 2, margin};

  const std::vector<std::string_view> lines = wrap(caption);
  const long double total = size_.y + (lines.empty() ? 0 : line_height * lines.size() + margin);
  out_ << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\""
       << attribute("width", size_.x) << attribute("height", total) << " viewBox=\"0 0 "
       << number(size_.x) << ' ' << number(total) << "\">\n<title>" << escape_xml(title)
       << "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"" << palette::white << "\"/>\n";
  long double baseline = size_.y - 4;
  for (const std::string_view text : lines) {
    baseline += line_height;
    out_ << "<text" << attribute("x", margin) << attribute("y", baseline) << font << " fill=\""
         << palette::ink << "\">" << escape_xml(text) << "</text>\n";
  }
  out_ << "<clipPath id=\"picture\"><rect" << attribute("width", size_.x)
       << attribute("height", size_.y) << "/></clipPath>\n"
       << R"svg(<g clip-path="url(#picture)" stroke-linecap="round" stroke-linejoin="round">)svg"
       << '\n';
}

void SvgCanvas::line(Point a, Point b, const Pen& pen) { polyline(std::array{a, b}, pen); }

void SvgCanvas::polyline(std::span<const Point> points, const Pen& pen) {
  trace(points, false, pen);
}

void SvgCanvas::polygon(std::span<const Point> points, const Pen& pen) { trace(points, true, pen); }

void SvgCanvas::rectangle(const Box& box, const Pen& pen) {
  polygon(std::array{box.min, Point{box.max.x, box.min.y}, box.max, Point{box.min.x, box.max.y}},
          pen);
}

void SvgCanvas::circle(Point centre, double radius, const Pen& pen) {
  if (!all_finite({&centre, 1}) || !std::isfinite(radius) || radius < 0) return;
  const Spot at = to_page(centre);
  const long double r = radius * scale_;
  const Spot away{at.x - size_.x / 2, at.y - size_.y / 2};
  const long double distance = std::hypot(away.x, away.y);
  if (distance > r + picture_side) return;
  if (r <= largest_radius) return ring(at, r, pen);
  const Spot inward = distance > 0 ? Spot{away.x / distance, away.y / distance} : Spot{1, 0};
  const long double gap = std::max(distance - r, -2 * picture_side);
  arc({size_.x / 2 + gap * inward.x, size_.y / 2 + gap * inward.y}, inward, 1 / r, pen);
}

void SvgCanvas::circle_through(Point a, Point b, Point c, const Pen& pen) {
  if (!all_finite(std::array{a, b, c})) return;
  const auto from_a = [&](Point p) {
    return Spot{(static_cast<long double>(p.x) - a.x) * scale_,
                (static_cast<long double>(a.y) - p.y) * scale_};
  };
  const Spot u = from_a(b);
  const Spot v = from_a(c);
  const long double uu = u.x * u.x + u.y * u.y;
  const long double vv = v.x * v.x + v.y * v.y;
  // The centre is a + toward / weight.
  const Spot toward{v.y * uu - u.y * vv, u.x * vv - v.x * uu};
  const long double weight = 2 * (u.x * v.y - u.y * v.x);
  const long double length = std::copysign(std::hypot(toward.x, toward.y), weight);
  if (length == 0) return;
  const Spot start = to_page(a);
  if (std::abs(length) > largest_radius * std::abs(weight)) {
    return arc(start, {toward.x / length, toward.y / length}, weight / length, pen);
  }
  const Spot centre{start.x + toward.x / weight, start.y + toward.y / weight};
  if (std::hypot(centre.x, centre.y) < 2 * largest_radius) ring(centre, length / weight, pen);
}

void SvgCanvas::dot(Point at, double radius, std::string_view colour) {
  const Spot spot = to_page(at);
  if (near_page(spot)) ring(spot, radius, {.stroke = "none", .fill = colour});
}

void SvgCanvas::label(Point at, std::string_view text, std::string_view colour) {
  const Spot spot = to_page(at);
  if (!near_page(spot)) return;
  use({.stroke = "none", .fill = colour});
  // Above and to the right, unless the page ends there.
  const bool left = spot.x + 6 + 9 * static_cast<long double>(text.size()) > size_.x;
  const bool below = spot.y < line_height;
  out_ << "<text" << attribute("x", spot.x + (left ? -6 : 6))
       << attribute("y", spot.y + (below ? 17 : -6)) << (left ? R"( text-anchor="end")" : "")
       << font << '>' << escape_xml(text) << "</text>\n";
}

void SvgCanvas::finish() { out_ << (style_.empty() ? "" : "</g>\n") << "</g>\n</svg>\n"; }

SvgCanvas::Spot SvgCanvas::to_page(Point p) const {
  return {offset_.x + (static_cast<long double>(p.x) - corner_.x) * scale_,
          offset_.y + (static_cast<long double>(corner_.y) - p.y) * scale_};
}

bool SvgCanvas::near_page(Spot p) const {
  return p.x >= -bleed && p.x <= size_.x + bleed && p.y >= -bleed && p.y <= size_.y + bleed;
}

// Sutherland and Hodgman's clipping. What it adds along the cuts is off the page.
std::vector<SvgCanvas::Spot> SvgCanvas::clip(std::vector<Spot> spots, bool closed) const {
  for (int side = 0; side < 4; ++side) {
    const auto axis = side % 2 == 0 ? &Spot::x : &Spot::y;
    const long double limit = side < 2 ? -bleed : size_.*axis + bleed;
    const auto depth = [&](Spot p) { return side < 2 ? p.*axis - limit : limit - p.*axis; };
    std::vector<Spot> kept;
    for (std::size_t i = 0; i < spots.size(); ++i) {
      if (depth(spots[i]) >= 0) kept.push_back(spots[i]);
      if (!closed && i + 1 == spots.size()) break;
      Spot from = spots[i];
      Spot to = spots[(i + 1) % spots.size()];
      if ((depth(from) >= 0) == (depth(to) >= 0)) continue;
      // Measuring from the nearer end loses the fewest digits.
      if (std::abs(depth(to)) < std::abs(depth(from))) std::swap(from, to);
      const long double share = depth(from) / (depth(from) - depth(to));
      kept.push_back({from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)});
      kept.back().*axis = limit;
    }
    spots = std::move(kept);
  }
  return spots;
}

void SvgCanvas::trace(std::span<const Point> points, bool closed, const Pen& pen) {
  if (!all_finite(points)) return;
  std::vector<Spot> spots(points.size());
  std::transform(points.begin(), points.end(), spots.begin(), [&](Point p) { return to_page(p); });
  path(std::move(spots), closed, pen);
}

void SvgCanvas::path(std::vector<Spot> spots, bool closed, const Pen& pen) {
  if (!std::all_of(spots.begin(), spots.end(), [&](Spot p) { return near_page(p); })) {
    spots = clip(std::move(spots), closed);
  }
  if (spots.size() < 2) return;
  use(pen);
  std::string text = "<path d=\"";
  char command = 'M';
  for (const Spot& p : spots) text += std::exchange(command, 'L') + number(p.x) + ' ' + number(p.y);
  out_ << text << (closed ? "Z\"/>\n" : "\"/>\n");
}

void SvgCanvas::ring(Spot centre, long double radius, const Pen& pen) {
  use(pen);
  out_ << "<circle" << attribute("cx", centre.x) << attribute("cy", centre.y)
       << attribute("r", radius) << "/>\n";
}

// The part of a huge disc that is near a point of its rim, where a parabola is as good.
void SvgCanvas::arc(Spot through, Spot inward, long double curvature, const Pen& pen) {
  std::vector<Spot> spots;
  const auto add = [&](long double along, long double in) {
    spots.push_back({through.x + along * inward.y + in * inward.x,
                     through.y - along * inward.x + in * inward.y});
  };
  constexpr long double reach = 2 * picture_side;
  for (int step = -32; step <= 32; ++step) {
    const long double along = reach * step / 32;
    add(along, curvature * along * along / 2);
  }
  add(reach, 2 * reach);
  add(-reach, 2 * reach);
  path(std::move(spots), true, pen);
}

// Shapes drawn in a row with one pen share a group, which keeps large pictures small.
void SvgCanvas::use(const Pen& pen) {
  std::string style = "<g stroke=\"" + escape_xml(pen.stroke) + "\" fill=\"" +
                      escape_xml(pen.fill) + '"' + attribute("stroke-width", pen.width);
  if (pen.dashed) {
    style += " stroke-dasharray=\"" + number(4 * pen.width) + ' ' + number(4 * pen.width) + '"';
  }
  if (pen.opacity < 1) {
    style += attribute("fill-opacity", pen.opacity) + attribute("stroke-opacity", pen.opacity);
  }
  if (style == style_) return;
  out_ << (style_.empty() ? "" : "</g>\n") << style << ">\n";
  style_ = std::move(style);
}

}  // namespace vorolab
