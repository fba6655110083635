// The writers of segment diagrams.
#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>

#include <nlohmann/json.hpp>

#include <vorolab/io/svg.hpp>
#include <vorolab/io/write.hpp>

#include "segments/brute_force.hpp"

namespace vorolab {
namespace {

using nlohmann::json;

Instance instance_of(std::vector<Segment> rows) {
  return {.kind = SiteKind::segments, .segments = std::move(rows)};
}

std::string written(const Instance& instance, const SegmentDiagram& diagram, const char* format) {
  std::ostringstream out;
  find_writer("segments", format).write(out, instance, diagram, {});
  return out.str();
}

std::string written(const Instance& instance, const char* format) {
  return written(instance, fortune(instance.segments), format);
}

TEST(SegmentJson, DescribesAPointOverASegment) {
  const json answer =
      json::parse(written(instance_of({{{2, 0}, {-2, 0}}, {{0, 2}, {0, 2}}}), "json"));
  EXPECT_EQ(answer["neighbours"].dump(), "[[0,1]]");
  EXPECT_EQ(answer["vertices"][0].dump(),
            R"({"clearance":2,"parts":[0,1,3],"point":[-2,2],"sites":[0,1]})");
  EXPECT_EQ(answer["edges"][1].dump(), R"({"clearance":0,"direction":[0,-1],"kind":"ray",)"
                                       R"("parts":[1,0],"sites":[0,0],"vertices":[0,null]})");
}

TEST(SegmentJson, DoesNotDependOnTheOrderOfTheDiagramsArrays) {
  detail::Random random(1);
  for (int round = 0; round < 40; ++round) {
    const Instance instance = instance_of(test::random_rows(random, 10, 5));
    SegmentDiagram diagram = fortune(instance.segments);
    const std::string expected = written(instance, diagram, "json");
    random.shuffle(diagram.edges);
    std::reverse(diagram.vertices.begin(), diagram.vertices.end());
    const auto last = static_cast<Index>(diagram.vertices.size() - 1);
    for (SegmentEdge& edge : diagram.edges) {
      for (Index& vertex : edge.vertices) vertex = vertex == none ? none : last - vertex;
      edge = {{edge.sites[1], edge.sites[0]}, {edge.vertices[1], edge.vertices[0]}};
    }
    ASSERT_EQ(written(instance, diagram, "json"), expected) << round;
  }
}

TEST(SegmentGeoJson, CellsTileTheBox) {
  detail::Random random(2);
  for (int round = 0; round < 90; ++round) {
    Instance instance = instance_of(test::random_rows(random, 1 + random.below(8), 6));
    if (round % 3 == 1) instance.box = Box{{1, 2}, {3, 4.5}};
    if (round % 3 == 2) {
      // Turning leaves collinear sites nearly so, with vertices far away.
      for (Segment& s : instance.segments) s = {test::disturbed(s.a, 5), test::disturbed(s.b, 5)};
      instance.segments = test::without_crossings(instance.segments);
    }
    double area = 0;
    const json collection = json::parse(written(instance, "geojson"));
    for (const json& feature : collection["features"]) {
      if (feature["properties"]["layer"] != "cell" || feature["geometry"].is_null()) continue;
      const std::vector<std::array<double, 2>> ring = feature["geometry"]["coordinates"][0];
      double twice = 0;
      for (std::size_t k = 1; k < ring.size(); ++k) {
        twice += ring[k - 1][0] * ring[k][1] - ring[k - 1][1] * ring[k][0];
      }
      area += std::abs(twice) / 2;
      ASSERT_GT(twice, -1e-9) << round;
    }
    const Box box = picture_box(instance);
    ASSERT_NEAR(area, (box.max.x - box.min.x) * (box.max.y - box.min.y), 1e-6) << round;
  }
}

TEST(SegmentWriters, TakeExtremeCoordinates) {
  const std::vector<std::vector<Segment>> inputs{
      {},
      {{{1, 4.58114e79}, {2.27648e7, 1}}, {{2.27648e7, 6.76841e39}, {2.27648e7, 5e40}}},
      {{{-1.7e308, -1e308}, {1.7e308, 0}}, {{0, 1.7e308}, {0, 1.7e308}}, {{1, 1}, {2, 5}}},
      {{{0, 0}, {2e-323, 0}}, {{1e-323, 5e-324}, {1e-323, 5e-324}}},
      {{{0, 0}, {1, 0}}, {{0.5, 1e-320}, {0.5, 1e-320}}, {{2, 1e-300}, {3, 0}}}};
  for (const std::vector<Segment>& rows : inputs) {
    const Instance instance = instance_of(rows);
    EXPECT_EQ(json::parse(written(instance, "json"))["cells"].size(), rows.size());
    EXPECT_GE(json::parse(written(instance, "geojson"))["features"].size(), rows.size());
    const std::string picture = written(instance, "svg");
    EXPECT_TRUE(picture.ends_with("</svg>\n"));
    EXPECT_EQ(picture.find("nan"), std::string::npos);
  }
}

}  // namespace
}  // namespace vorolab
