namespace Tandem.Geo.Geodesy;

/// <summary>A point or a vector on a <see cref="LocalPlane"/>, in metres.</summary>
internal readonly record struct Point2D(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public Point2D Unit => this * (1 / Length);

    public static Point2D operator +(Point2D a, Point2D b) => new(a.X + b.X, a.Y + b.Y);

    public static Point2D operator -(Point2D a, Point2D b) => new(a.X - b.X, a.Y - b.Y);

    public static Point2D operator *(Point2D a, double factor) => new(a.X * factor, a.Y * factor);

    public double Dot(Point2D other) => X * other.X + Y * other.Y;

    /// <summary>Positive if the other vector points to the left of this one.</summary>
    public double Cross(Point2D other) => X * other.Y - Y * other.X;

    /// <summary>How far along a segment, from 0 to 1, the point nearest to this one lies.</summary>
    public double ShareAlong(Point2D from, Point2D to) =>
        from == to ? 0 : Math.Clamp((this - from).Dot(to - from) / (to - from).Dot(to - from), 0, 1);

    public Point2D NearestOn(Point2D from, Point2D to) => from + (to - from) * ShareAlong(from, to);
}
